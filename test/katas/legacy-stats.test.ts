import { unmetGoals } from '../support/goals';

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

describe('step 03', () => {
  const FORMATS = 'toJson calls compute, and has no loop or arithmetic of its own';

  it.each([
    ['a toJson that formats what compute returns', generic, []],
    ['a compute that parses toJson', parsed, [FORMATS]],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('legacy-stats', 3, design)).toEqual(unmet);
  });
});

describe('step 04', () => {
  const USED = 'The average age comes from a function that ignores salaries';
  const GONE = 'No function that reads salaries also adds up the ages';

  it.each([
    ['a free function with a loop', report(tangle({ age: 'meanAge(people)' }), MEAN_AGE), []],
    [
      'a generic sum',
      report(tangle({ age: 'Math.floor(sumBy(people, (p) => p.age) / people.length)' }), SUM_BY),
      [],
    ],
    ['everything untangled early, with generic helpers', generic, []],
    ['everything untangled early, with closures', closures, []],
    ['no edit', {}, [USED, GONE]],
    ['a function that nothing calls', report(TANGLE, MEAN_AGE), [USED, GONE]],
    ['the tangle moved whole', moved, [USED, GONE]],
    ['a compute that parses toJson', parsed, [USED, GONE]],
    [
      'the loop split in place',
      report(tangle({ before: 'let a = 0; for (const p of people) a += p.age;' })),
      [USED, GONE],
    ],
    [
      'the old sum behind a getter',
      report(
        tangle({ before: 'let a = 0;', inLoop: 'a += years(p);' }),
        'const years = (p: Person) => p.age;',
      ),
      [GONE],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('legacy-stats', 4, design)).toEqual(unmet);
  });
});

describe('step 05', () => {
  const SALARY = 'The salaries are added up apart from the best and worst paid';
  const ALL = [
    SALARY,
    'The yearly rise is worked out in a function of its own',
    'The five figures are gathered with no loop and no arithmetic',
  ];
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

  it.each([
    ['generic helpers in a module of their own', generic, []],
    ['one helper for best and worst, handed an order', comparators, []],
    ['closures', closures, []],
    ['no edit', {}, ALL],
    ['helpers that nothing calls', report(TANGLE, `${MEAN_AGE} ${SUM_BY} ${PAY}`), ALL],
    ['the tangle moved whole', moved, ALL],
    ['a compute that parses toJson', parsed, ALL],
    ['the loop moved with its three jobs', loopMoved, [SALARY]],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('legacy-stats', 5, design)).toEqual(unmet);
  });
});

describe('step 06', () => {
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

  it.each([
    ['generic helpers', usingSalaryOf(generic), []],
    [
      'a second reader of salaries',
      { ...generic, 'src/person.ts': person },
      ['Only one place turns a salary into a number'],
    ],
    [
      'two ways to average',
      usingSalaryOf(closures),
      ['The adding and dividing for an average are written once'],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('legacy-stats', 6, design)).toEqual(unmet);
  });
});

describe('step 08', () => {
  const USED = 'PayReport gets figures from a PayStats';
  const GONE = 'src/pay-report.ts works out no figure, and its old code is deleted';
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

  it.each([
    [
      'an adapter in another module',
      inModule(`const stats = new PayStats(people); ${ASK}`, IMPORT),
      [],
    ],
    [
      'a factory, and another name for the class',
      report(
        `const stats = statsOf(people); ${ASK}`,
        `import { PayStats as Payroll } from './pay-stats';
        const statsOf = (people: Person[]) => new Payroll([...people]);`,
      ),
      [],
    ],
    ['no edit', {}, [USED, GONE]],
    [
      'a PayStats that nothing asks',
      report(`new PayStats(people); ${TANGLE}`, IMPORT),
      [USED, GONE],
    ],
    ['a compute that parses toJson', parsed, [USED, GONE]],
    ['the old code moved to another file', inModule(TANGLE), [USED, GONE]],
    [
      'one figure redirected',
      report(tangle({ age: 'new PayStats(people).averageAge()' }), IMPORT),
      [GONE],
    ],
    [
      'old code left unused',
      report(`const stats = new PayStats(people); ${ASK}`, `${IMPORT} ${MEAN_AGE}`),
      [GONE],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('legacy-stats', 8, design)).toEqual(unmet);
  });
});
