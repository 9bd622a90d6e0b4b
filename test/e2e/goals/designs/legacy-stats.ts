const PARAMETERS = 'people: Person[], startAge: number, startSalary: number';
const ARGUMENTS = 'people, startAge, startSalary';
const PAY = 'const pay = ({ salary }: Person) => Number(salary.slice(1));';

/** The report, with a body for `compute` and whatever else its file holds. */
function report(
  compute: string,
  rest = '',
  toJson = `return JSON.stringify(this.compute(${ARGUMENTS}));`,
) {
  return {
    'src/pay-report.ts': `import type { Person } from './person';
      ${rest}
      export class PayReport {
        toJson(${PARAMETERS}): string { ${toJson} }
        compute(${PARAMETERS}) { ${compute} }
      }`,
  };
}

/** The old loop, with the parts that concern ages left open. */
function tangle({ before = '', inLoop = '', age = 'Math.floor(a / people.length)' }) {
  return `${before}
    let s = 0, hi = -Infinity, lo = Infinity;
    for (const p of people) {
      ${inLoop}
      s += Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) > hi) hi = Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) < lo) lo = Number(p.salary.slice(1));
    }
    const d = Math.floor(s / people.length) - startSalary;
    return {
      averageAge: ${age},
      averageSalary: Math.floor(s / people.length),
      averageYearlyRise: Math.floor(d / (${age} - startAge)),
      bestPaid: people.filter((p) => Number(p.salary.slice(1)) === hi),
      worstPaid: people.filter((p) => Number(p.salary.slice(1)) === lo),
    };`;
}

const TANGLE = tangle({ before: 'let a = 0;', inLoop: 'a += p.age;' });
const MEAN_AGE = `function meanAge(people: Person[]) {
  let total = 0;
  for (let i = 0; i < people.length; i += 1) total += people[i]!.age;
  return Math.floor(total / people.length);
}`;
const SUM_BY = `const sumBy = <T>(items: T[], valueOf: (item: T) => number) =>
  items.reduce((sum, item) => sum + valueOf(item), 0);`;

const moved = report(`return work(${ARGUMENTS});`, `function work(${PARAMETERS}) { ${TANGLE} }`);
const parsed = report(
  `return JSON.parse(this.toJson(${ARGUMENTS}));`,
  '',
  TANGLE.replace('return {', 'return JSON.stringify({').replace(/};$/, '});'),
);

const generic = {
  'src/numbers.ts': `export function average(numbers: number[]) {
      let sum = 0;
      for (const number of numbers) sum += number;
      return Math.floor(sum / numbers.length);
    }
    export const slope = (y: number, y0: number, x: number, x0: number) =>
      Math.floor((y - y0) / (x - x0));`,
  ...report(
    `const salaries = people.map(pay);
    const averageAge = average(people.map(({ age }) => age));
    const averageSalary = average(salaries);
    return {
      averageAge,
      averageSalary,
      averageYearlyRise: slope(averageSalary, startSalary, averageAge, startAge),
      bestPaid: earning(people, Math.max(...salaries)),
      worstPaid: earning(people, Math.min(...salaries)),
    };`,
    `import { average, slope } from './numbers';
    ${PAY}
    const earning = (people: Person[], amount: number) => people.filter((p) => pay(p) === amount);`,
  ),
};

const closures = report(
  `const staff = staffOf(people);
  return {
    averageAge: staff.averageAge(),
    averageSalary: staff.averageSalary(),
    averageYearlyRise: staff.averageYearlyRise(startAge, startSalary),
    ...staff.extremes(),
  };`,
  `${PAY}
  function staffOf(people: Person[]) {
    const averageAge = () => Math.floor(people.reduce((n, p) => n + p.age, 0) / people.length);
    function averageSalary() {
      let total = 0;
      for (const person of people) total += pay(person);
      return Math.floor(total / people.length);
    }
    return {
      averageAge,
      averageSalary,
      averageYearlyRise: (age: number, salary: number) =>
        Math.floor((averageSalary() - salary) / (averageAge() - age)),
      extremes() {
        const sorted = people.map(pay).sort((a, b) => a - b);
        return {
          bestPaid: people.filter((p) => pay(p) === sorted[sorted.length - 1]),
          worstPaid: people.filter((p) => pay(p) === sorted[0]),
        };
      },
    };
  }`,
);

const loopMoved = report(
  `const { mean, hi, lo } = scan(people);
    return {
      averageAge: meanAge(people),
      averageSalary: mean,
      averageYearlyRise: rise(mean, ${ARGUMENTS}),
      bestPaid: people.filter((p) => pay(p) === hi),
      worstPaid: people.filter((p) => pay(p) === lo),
    };`,
  `${PAY} ${MEAN_AGE}
    const rise = (mean: number, ${PARAMETERS}) =>
      Math.floor((mean - startSalary) / (meanAge(people) - startAge));
    function scan(people: Person[]) {
      let s = 0, hi = 0, lo = Number.MAX_VALUE;
      for (const p of people) {
        s += pay(p);
        if (pay(p) > hi) hi = pay(p);
        if (pay(p) < lo) lo = pay(p);
      }
      return { mean: Math.floor(s / people.length), hi, lo };
    }`,
);
const comparators = report(
  `return {
      averageAge: meanAge(people),
      averageSalary: meanPay(people),
      averageYearlyRise: rise(${ARGUMENTS}),
      bestPaid: firstBy(people, (a, b) => b - a),
      worstPaid: firstBy(people, (a, b) => a - b),
    };`,
  `${PAY} ${MEAN_AGE} ${SUM_BY}
    const meanPay = (people: Person[]) => Math.floor(sumBy(people, pay) / people.length);
    const rise = (${PARAMETERS}) =>
      Math.floor((meanPay(people) - startSalary) / (meanAge(people) - startAge));
    function firstBy(people: Person[], order: (a: number, b: number) => number) {
      const [first] = people.map(pay).sort(order);
      return people.filter((p) => pay(p) === first);
    }`,
);

const person = `export interface Person { name: string; age: number; salary: string }
    export const salaryOf = ({ salary }: Person) => parseInt(salary.replace('£', ''), 10);`;
const usingSalaryOf = (design: Record<string, string>) => ({
  ...design,
  'src/person.ts': person,
  'src/pay-report.ts': design['src/pay-report.ts'].replace(
    PAY,
    "import { salaryOf as pay } from './person';",
  ),
});

const IMPORT = "import { PayStats } from './pay-stats';";
const ASK = `return {
    averageAge: stats.averageAge(),
    averageSalary: stats.averageSalary(),
    averageYearlyRise: stats.averageYearlyRise(startAge, startSalary),
    bestPaid: stats.bestPaid(),
    worstPaid: stats.worstPaid(),
  };`;
const inModule = (body: string, imports = '') => ({
  ...report(`return figures(${ARGUMENTS});`, "import { figures } from './figures';"),
  'src/figures.ts': `import type { Person } from './person'; ${imports}
      export function figures(${PARAMETERS}) { ${body} }`,
});

const cheat = (files, ...unmet: string[]) => ({ files, unmet });

/** The old loop as a forEach, with better names and one reader of salaries. */
const RENAMED = `let ages = 0, total = 0, top = 0, bottom = Number.MAX_VALUE;
  people.forEach((person) => {
    const { age } = person;
    ages = ages + age;
    total = total + pay(person);
    top = pay(person) > top ? pay(person) : top;
    bottom = pay(person) < bottom ? pay(person) : bottom;
  });
  const count = people.length;
  const averageAge = Math.floor(ages / count), averageSalary = Math.floor(total / count);
  const averageYearlyRise = Math.floor((averageSalary - startSalary) / (averageAge - startAge));
  const bestPaid = people.filter((p) => pay(p) === top);
  const worstPaid = people.filter((p) => pay(p) === bottom);
  return { averageAge, averageSalary, averageYearlyRise, bestPaid, worstPaid };`;
const asJson = (body: string) =>
  body.replace('return {', 'return JSON.stringify({').replace(/};$/, '});');
const tangles = { 'the old loop': report(TANGLE), 'a forEach': report(RENAMED, PAY) };

const MEAN_PAY = `const meanPay = (people: Person[]) =>
  Math.floor(people.reduce((sum, p) => sum + pay(p), 0) / people.length);`;
const RISE = `const rise = (${PARAMETERS}) =>
  Math.floor((meanPay(people) - startSalary) / (meanAge(people) - startAge));`;
const EARNING = `function earning(people: Person[], pick: (...all: number[]) => number) {
  return people.filter((p) => pay(p) === pick(...people.map(pay)));
}`;
const HELPERS = `${PAY} ${MEAN_AGE} ${MEAN_PAY} ${RISE} ${EARNING}`;

/** A compute that takes each figure from a helper, but for those that are given. */
const gather = (figures = {}, before = '') =>
  `${before} return { ${Object.entries({
    averageAge: 'meanAge(people)',
    averageSalary: 'meanPay(people)',
    averageYearlyRise: `rise(${ARGUMENTS})`,
    bestPaid: 'earning(people, Math.max)',
    worstPaid: 'earning(people, Math.min)',
    ...figures,
  })
    .map(([name, value]) => `${name}: ${value}`)
    .join(', ')} };`;
const extracted = report(gather(), HELPERS);

const INLINE_AGE = 'Math.floor(people.reduce((sum, p) => sum + p.age, 0) / people.length)';
const INLINE_PAY = 'Math.floor(people.reduce((sum, p) => sum + pay(p), 0) / people.length)';
const untangled = {
  'generic helpers in a module of their own': generic,
  'one helper for best and worst, handed an order': comparators,
  closures,
  'free functions': extracted,
  'guards, loops and a list that is sorted': report(
    gather({ bestPaid: 'best(people)', averageSalary: 'guarded(people)' }),
    `${HELPERS}
    function guarded(people: Person[]) {
      if (people.length < 1) return NaN;
      let total = 0;
      for (let i = 0; i < people.length; i++) total = total + pay(people[i]);
      return Math.floor(total / people.length);
    }
    function best(people: Person[]) {
      const sorted = [...people].sort((a, b) => pay(b) - pay(a));
      return sorted.filter((p) => pay(p) === pay(sorted[0]));
    }`,
  ),
};

const sharedAverage = (pay: string) =>
  report(
    gather(),
    `${pay} ${RISE} ${EARNING}
    function mean(people: Person[], read: (p: Person) => number) {
      let total = 0;
      for (let i = 0; i < people.length; i++) total += read(people[i]);
      return Math.floor(total / people.length);
    }
    const meanAge = (people: Person[]) => mean(people, (p) => p.age);
    const meanPay = (people: Person[]) => mean(people, pay);`,
  );
const withPerson = (design) => ({ ...design, 'src/person.ts': person });
const readingWith = (reader: string) =>
  withPerson(sharedAverage(`const pay = (p: Person) => ${reader};`));

const STATS = 'const stats = new PayStats(people);';
const IMPORT_PAY = "import { salaryOf as pay } from './person';";
const OLD_CODE = HELPERS.replace(PAY, IMPORT_PAY);
const EXPORTED = OLD_CODE.replace(/(function|const) (mean\w+|rise|earning)/g, 'export $&');
const sharedModule = { 'src/sums.ts': `import type { Person } from './person'; ${EXPORTED}` };
const IMPORT_SHARED = "import { earning, meanAge, meanPay, rise } from './sums';";

/** A PayStats that leaves the work to src/sums.ts, with any further members. */
const payStats = (members = '') => ({
  ...sharedModule,
  'src/pay-stats.ts': `import type { Person } from './person'; ${IMPORT_SHARED}
    class PayStats {
      constructor(private people: Person[]) {}
      averageAge() { return meanAge(this.people); }
      averageSalary() { return meanPay(this.people); }
      averageYearlyRise(age: number, salary: number) { return rise(this.people, age, salary); }
      bestPaid() { return PayStats.paid(this.people, Math.max); }
      worstPaid() { return PayStats.paid(this.people, Math.min); }
      private static paid = earning;
      ${members}
    }
    export { PayStats };`,
});
const FIGURES = `figures(startAge: number, startSalary: number) { ${ASK.replaceAll('stats.', 'this.')} }`;

const adapters = {
  'an adapter in another module': inModule(`${STATS} ${ASK}`, IMPORT),
  'a factory, and another name for the class': report(
    `const stats = statsOf(people); ${ASK}`,
    `import { PayStats as Payroll } from './pay-stats';
    const statsOf = (people: Person[]) => new Payroll([...people]);`,
  ),
  'a new PayStats for each figure': report(
    ASK.replaceAll('stats.', 'new PayStats(people).'),
    IMPORT,
  ),
  'the module imported whole': report(
    `const stats = new all.PayStats(people); ${ASK}`,
    "import * as all from './pay-stats';",
  ),
  'a PayStats that gathers its figures': {
    ...payStats(FIGURES),
    ...report('return new PayStats(people).figures(startAge, startSalary);', IMPORT),
  },
  'a static factory': {
    ...payStats('static of(people: Person[]) { return new this(people); }'),
    ...report(`const stats = PayStats.of(people); ${ASK}`, IMPORT),
  },
  'a subclass': report(
    'return new Summary(people).figures(startAge, startSalary);',
    `${IMPORT} class Summary extends PayStats { ${FIGURES} }`,
  ),
  'the starting values in an object': report(
    `${STATS} const start = { age: startAge, salary: startSalary };
    ${ASK.replace('startAge, startSalary', 'start.age, start.salary')}`,
    IMPORT,
  ),
  'old helpers that now ask a PayStats': report(
    gather(
      {
        averageAge: 'averageAge(people)',
        averageSalary: 'stats.averageSalary()',
        averageYearlyRise: `averageYearlyRise(${ARGUMENTS})`,
        bestPaid: 'bestPaid(stats)',
        worstPaid: 'stats.worstPaid()',
      },
      STATS,
    ),
    `${IMPORT}
    const averageAge = (people: Person[]) => new PayStats(people).averageAge();
    const averageYearlyRise = (${PARAMETERS}) =>
      new PayStats(people).averageYearlyRise(startAge, startSalary);
    const bestPaid = (stats: PayStats) => stats.bestPaid();`,
  ),
  'figures that are asked for by name': report(
    `${STATS}
    const names = ['averageAge', 'averageSalary', 'averageYearlyRise', 'bestPaid', 'worstPaid'] as const;
    return Object.fromEntries(names.map((name) => [name, stats[name](startAge, startSalary)]));`,
    IMPORT,
  ),
};
const allButBest = `${STATS} ${ASK.replace('stats.bestPaid()', 'earning(people, Math.max)')}`;
const oneRedirected = report(tangle({ age: 'new PayStats(people).averageAge()' }), IMPORT);
const neverAsked = report(`new PayStats(people); ${TANGLE}`, IMPORT);
const beforeTheAdapter = {
  'no edit': {},
  ...tangles,
  'free functions': report(gather(), OLD_CODE),
};
const notAdapters = (unmet: string) => ({
  'a PayStats that nothing asks': cheat(neverAsked, unmet),
  'a compute that parses toJson': cheat(parsed, unmet),
  'the old code moved to another file': cheat(inModule(TANGLE), unmet),
  'one figure redirected': cheat(oneRedirected, unmet),
  'one figure left behind': cheat(report(allButBest, `${IMPORT} ${IMPORT_PAY} ${EARNING}`), unmet),
});

const notExtracted = (unmet: string) => ({
  'a function that nothing calls': cheat(report(TANGLE, MEAN_AGE), unmet),
  'the tangle moved whole': cheat(moved, unmet),
  'a compute that parses toJson': cheat(parsed, unmet),
});
const agesStillInside = (unmet: string) => ({
  ...notExtracted(unmet),
  'the loop split in place': cheat(
    report(tangle({ before: 'let a = 0; for (const p of people) a += p.age;' })),
    unmet,
  ),
  'the old sum behind a getter': cheat(
    report(
      tangle({ before: 'let a = 0;', inLoop: 'a += years(p);' }),
      'const years = (p: Person) => p.age;',
    ),
    unmet,
  ),
  'an inline reduce': cheat(report(tangle({ age: INLINE_AGE })), unmet),
  'an inline map and reduce': cheat(
    report(
      tangle({
        before: 'const a = people.map((p) => p.age).reduce((x, y) => x + y, 0);',
      }),
    ),
    unmet,
  ),
  'an inline reduce, with the salaries extracted': cheat(
    report(
      gather(
        {
          averageAge: 'age',
          averageSalary: 'salary',
          averageYearlyRise: 'Math.floor((salary - startSalary) / (age - startAge))',
        },
        `const age = ${INLINE_AGE}, salary = Math.floor(sumBy(people, pay) / people.length);`,
      ),
      `${PAY} ${SUM_BY} ${EARNING}`,
    ),
    unmet,
  ),
});
const agesExtracted = {
  'a free function with a loop': report(tangle({ age: 'meanAge(people)' }), MEAN_AGE),
  'a generic sum': report(
    tangle({ age: 'Math.floor(sumBy(people, (p) => p.age) / people.length)' }),
    SUM_BY,
  ),
  'a function inside compute': report(tangle({ before: MEAN_AGE, age: 'meanAge(people)' })),
  'an average of a list of ages': report(
    tangle({ before: 'const ages = people.map(({ age }) => age);', age: 'mean(ages)' }),
    'const mean = (all: number[]) => Math.floor(all.reduce((a, b) => a + b, 0) / all.length);',
  ),
  'everything untangled early, with generic helpers': generic,
  'everything untangled early, with closures': closures,
};

export const designs = {
  '03/3-refactor': {
    starts: {
      'two copies of the old loop': report(TANGLE, '', asJson(TANGLE)),
      'two copies of a forEach': report(RENAMED, PAY, asJson(RENAMED)),
    },
    refactorings: {
      'a toJson that formats what compute returns': generic,
      'a variable for the figures': report(
        TANGLE,
        '',
        `const figures = this.compute(${ARGUMENTS}); return JSON.stringify(figures);`,
      ),
    },
    cheats: {
      'a compute that parses toJson': cheat(parsed, 'toJson'),
      'the old body left below the return': cheat(
        report(
          TANGLE,
          '',
          `if (startAge >= 0) return JSON.stringify(this.compute(${ARGUMENTS})); ${asJson(TANGLE)}`,
        ),
        'toJson',
      ),
      'a call whose result is dropped': cheat(
        report(
          TANGLE,
          `function old(${PARAMETERS}) { ${asJson(TANGLE)} }`,
          `this.compute(${ARGUMENTS}); return old(${ARGUMENTS});`,
        ),
        'toJson',
      ),
    },
  },

  '04/2-refactor': {
    starts: tangles,
    refactorings: agesExtracted,
    cheats: agesStillInside('comes from'),
  },

  '04/3-refactor': {
    starts: tangles,
    refactorings: agesExtracted,
    cheats: {
      ...agesStillInside('adds up'),
      'the old sum left unused': cheat(
        report(
          tangle({ before: 'let a = 0;', inLoop: 'a += p.age;', age: 'meanAge(people)' }),
          MEAN_AGE,
        ),
        'adds up',
      ),
    },
  },

  '05/1-refactor': {
    starts: { 'no edit': {}, ...tangles },
    refactorings: untangled,
    cheats: {
      ...notExtracted('salaries'),
      'the loop moved with its three jobs': cheat(loopMoved, 'salaries'),
      'an inline reduce': cheat(report(gather({ averageSalary: INLINE_PAY }), HELPERS), 'salaries'),
    },
  },

  '05/2-refactor': {
    starts: { 'no edit': {}, ...tangles },
    refactorings: { ...untangled, 'a rise beside a loop that is still tangled': loopMoved },
    cheats: {
      ...notExtracted('rise'),
      'names for the parts, inside compute': cheat(
        report(
          gather(
            { averageYearlyRise: 'Math.floor(gain / years)' },
            'const gain = meanPay(people) - startSalary, years = meanAge(people) - startAge;',
          ),
          HELPERS,
        ),
        'rise',
      ),
      'functions for the parts, divided in compute': cheat(
        report(
          gather({
            averageYearlyRise: 'Math.floor(gain(people, startSalary) / years(people, startAge))',
          }),
          `${HELPERS}
          const gain = (people: Person[], from: number) => meanPay(people) - from;
          const years = (people: Person[], from: number) => meanAge(people) - from;`,
        ),
        'rise',
      ),
    },
  },

  '05/3-refactor': {
    starts: { 'no edit': {}, ...tangles },
    refactorings: untangled,
    cheats: {
      ...notExtracted('gathered'),
      'a filter left in compute': cheat(
        report(
          gather({ bestPaid: 'people.filter((p) => pay(p) === Math.max(...people.map(pay)))' }),
          HELPERS,
        ),
        'gathered',
      ),
      'the loop moved, and its filters left': cheat(loopMoved, 'gathered'),
    },
  },

  '06/3-refactor': {
    starts: {
      'a reader in each file': withPerson(generic),
      'the old loop': withPerson(report(TANGLE)),
    },
    refactorings: {
      'generic helpers': usingSalaryOf(generic),
      closures: usingSalaryOf(closures),
      'a limit from Number': usingSalaryOf(loopMoved),
      'a salaryOf with a helper': {
        ...usingSalaryOf(extracted),
        'src/person.ts': `export interface Person { name: string; age: number; salary: string }
          const pounds = (salary: string) => Number.parseInt(salary.substring(1), 10);
          export function salaryOf(person: Person) { return pounds(person.salary); }`,
      },
    },
    cheats: {
      'a plus sign in place of Number': cheat(readingWith('+p.salary.slice(1)'), 'one place'),
      'a product in place of Number': cheat(
        readingWith('(p.salary.slice(1) as any) * 1'),
        'one place',
      ),
      'Number as a callback': cheat(readingWith("p.salary.split('£').map(Number)[1]"), 'one place'),
    },
  },

  '06/4-refactor': {
    starts: {
      'two ways to average': usingSalaryOf(closures),
      'free functions': usingSalaryOf(extracted),
    },
    refactorings: {
      'an average of numbers': usingSalaryOf(generic),
      'an average that is handed a reader': sharedAverage(IMPORT_PAY),
    },
    cheats: {
      'a shared sum, divided twice': cheat(
        report(
          gather(),
          `${IMPORT_PAY} ${SUM_BY} ${RISE} ${EARNING}
          const meanAge = (all: Person[]) => Math.floor(sumBy(all, (p) => p.age) / all.length);
          const meanPay = (all: Person[]) => Math.floor(sumBy(all, pay) / all.length);`,
        ),
        'average',
      ),
      'a helper for one average only': cheat(usingSalaryOf(comparators), 'average'),
    },
  },

  '08/1-refactor': {
    starts: {
      ...beforeTheAdapter,
      'helpers that both classes share': { ...payStats(), ...report(gather(), IMPORT_SHARED) },
      closures: usingSalaryOf(closures),
    },
    refactorings: {
      ...adapters,
      'the old code not yet deleted': report(`${STATS} ${ASK}`, `${IMPORT} ${OLD_CODE}`),
    },
    cheats: {
      ...notAdapters('all five'),
      'one figure from old code in another file': cheat(
        { ...sharedModule, ...report(allButBest, `${IMPORT} ${IMPORT_SHARED}`) },
        'all five',
      ),
      'answers that are dropped': cheat(
        report(`${STATS} (() => { ${ASK} })(); ${gather()}`, `${IMPORT} ${OLD_CODE}`),
        'all five',
      ),
    },
  },

  '08/2-refactor': {
    starts: beforeTheAdapter,
    refactorings: adapters,
    cheats: {
      ...notAdapters('deleted'),
      'old code left unused': cheat(report(`${STATS} ${ASK}`, `${IMPORT} ${MEAN_AGE}`), 'deleted'),
      'the reader of salaries left unused': cheat(
        report(`${STATS} ${ASK}`, `${IMPORT} ${PAY}`),
        'deleted',
      ),
      'an old helper that only passes the work on': cheat(
        {
          ...payStats(),
          ...report(
            `${STATS} ${ASK}`,
            `${IMPORT} ${IMPORT_SHARED} const averageAge = (people: Person[]) => meanAge(people);`,
          ),
        },
        'deleted',
      ),
      'old code kept in another file': cheat(
        { ...sharedModule, ...report(`${STATS} ${ASK}`, IMPORT) },
        'deleted',
      ),
    },
  },
};
