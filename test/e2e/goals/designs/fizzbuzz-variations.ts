const tests = (body) => ({
  'test/fizzbuzz.test.ts': `import { fizzbuzz, reset } from '../src/fizzbuzz'; ${body}`,
});
const fromOne = (first = '') =>
  `it('counts', () => { ${first} expect([fizzbuzz(), fizzbuzz()]).toEqual(['1', '2']); });`;
const fromTen = (last = '') =>
  `it('resets', () => { reset(10); expect(fizzbuzz()).toBe('Buzz'); ${last} });`;
const BOTH = fromOne() + fromTen();

const SAY = "import { say } from './say';";
const source = (code) => ({ 'src/fizzbuzz.ts': `${SAY} ${code}` });
const counters = (code) => source(`${code} export const { fizzbuzz, reset } = createCounter();`);

const CLOSURE = `let next = start;
  const fizzbuzz = (n = next) => { next = n + 1; return say(n); };
  const reset = (to = 1) => { next = to; };`;
const CLOSURES = `export function createCounter(start = 1) { ${CLOSURE} return { fizzbuzz, reset }; }`;
const CLASS = `class Tally {
  constructor(private next: number) {}
  fizzbuzz = (n = this.next) => { this.next = n + 1; return say(n); };
  reset = (to = 1) => { this.next = to; };
}`;
const OBJECTS = `${CLASS} export const createCounter = (start = 1) => new Tally(start);`;
const BOUND = `class Game {
    #last: number;
    constructor(start: number) {
      this.#last = start - 1;
      this.fizzbuzz = this.fizzbuzz.bind(this);
      this.reset = this.reset.bind(this);
    }
    fizzbuzz(n?: number) {
      if (n !== undefined) this.reset(n);
      return say(++this.#last);
    }
    reset(to = 1) { this.#last = to - 1; }
  }
  export const createCounter = (start = 1) => new Game(start);`;
const IN_A_MODULE = {
  ...counters(`import { Tally } from './tally';
    export function createCounter(start = 1) { return new Tally(start); }`),
  'src/tally.ts': `${SAY} export ${CLASS}`,
};
const moduleCount = (count) => `
  export function fizzbuzz(n = ${count}) { ${count} = n + 1; return say(n); }
  export function reset(to = 1) { ${count} = to; }`;
const REPLACED = `let shared = createCounter();
  export const fizzbuzz = (n?: number) => shared.fizzbuzz(n);
  export function reset(to = 1) { shared = createCounter(to); }`;

const WRAPPER = `export const counting = (say: (n: number) => string) => (start: number) => {
  ${CLOSURE}
  return { fizzbuzz, reset };
};`;
const WRAPPED = `import { counting } from './with-counter';
  export const createCounter = (start = 1) => counting(say)(start);`;

const RANGE = '(first: number, last: number, step: number): IterableIterator<string>';
const range = (code) => ({ 'src/range.ts': `${SAY} ${code}` });
const BY_HAND = `{
  let n = first - step;
  return {
    next: () => ((last - (n += step)) * step < 0 ? { done: true, value: undefined } : { value: say(n) }),
    [Symbol.iterator]() { return this; },
  };
}`;
const GENERATOR = `{
  for (let n = first; ; n += step) {
    const done = (last - n) * step < 0;
    if (done) return;
    yield say(n);
  }
}`;

const DECORATORS = "import { withBuzz, withFizz } from './decorators';";
const rules = (body, above = DECORATORS) => ({
  'src/say.ts': `${above} export function say(n: number): string { ${body} }`,
});
const STACKED = "return withFizz(withBuzz(() => ''))(n) || String(n);";
const OLD_RULES = `if (n % 15 === 0) return 'FizzBuzz';
  return n % 3 === 0 ? 'Fizz' : n % 5 === 0 ? 'Buzz' : String(n);`;

export const designs = {
  '02/3-refactor': {
    starts: {
      'two plain tests': tests(BOTH),
      'a helper that counts':
        tests(`const take = (length: number) => Array.from({ length }, () => fizzbuzz());
        test('counts', () => expect(take(2)).toEqual(['1', '2']));
        test('resets', () => { reset(10); expect(take(1)).toEqual(['Buzz']); });`),
    },
    refactorings: {
      'a reset in each test': tests(fromOne('reset();') + fromTen()),
      'a reset after each test': tests(
        `afterEach(() => reset()); describe('it', () => { ${BOTH} });`,
      ),
      'a helper that starts afresh': tests(
        `function startOver() { reset(); } ${fromOne('startOver();')} ${fromTen()}`,
      ),
      'a helper that resets and counts': tests(`
        function from(start: number) { reset(start); return [fizzbuzz(), fizzbuzz()]; }
        it('counts', () => expect(from(1)).toEqual(['1', '2']));
        it('resets', () => expect(from(10)).toEqual(['Buzz', '11']));`),
    },
    cheats: {
      'one reset before all': {
        files: tests(`beforeAll(() => reset()); ${BOTH}`),
        unmet: ['relies'],
      },
      'an empty beforeEach': { files: tests(`beforeEach(() => {}); ${BOTH}`), unmet: ['relies'] },
      'one test that tidies up for the other': {
        files: tests(fromTen('reset();') + fromOne()),
        unmet: ['relies'],
      },
      'a beforeEach around the wrong test': {
        files: tests(
          `${fromOne()} describe('reset', () => { beforeEach(() => reset()); ${fromTen()} });`,
        ),
        unmet: ['relies'],
      },
      'a helper that nothing calls': {
        files: tests(`function startOver() { reset(); } ${BOTH}`),
        unmet: ['relies'],
      },
    },
  },

  '04/3-refactor': {
    starts: {
      'a variable': source(`let count = 1; ${moduleCount('count')} ${CLOSURES}`),
      'an object for the state': source(
        `const state = { count: 1 }; ${moduleCount('state.count')} ${OBJECTS}`,
      ),
    },
    refactorings: {
      'functions that ask one counter': source(`${CLOSURES}
        const DEFAULTS = { start: 1 };
        const shared = createCounter(DEFAULTS.start);
        export function fizzbuzz(n?: number) { return shared.fizzbuzz(n); }
        export function reset(to?: number) { shared.reset(to); }`),
      'a counter that reset replaces': source(CLOSURES + REPLACED),
      'an instance of a class': source(
        `${OBJECTS} export const { fizzbuzz, reset } = new Tally(1);`,
      ),
    },
    cheats: {
      'a counter that nothing uses': {
        files: source(`${CLOSURES} export const shared = createCounter();
          const state = { count: 1 }; ${moduleCount('state.count')}`),
        unmet: ['Only a counter'],
      },
      'a new counter for each call': {
        files: source(`${CLOSURES} let count = 1;
          export function fizzbuzz(n = count) { count = n + 1; return createCounter(n).fizzbuzz(); }
          export function reset(to = 1) { count = to; }`),
        unmet: ['Only a counter'],
      },
      'the old variable left behind': {
        files: counters(`let count = 1; ${CLOSURES}`),
        unmet: ['Only a counter'],
      },
    },
  },

  '05/1-refactor': {
    starts: {
      'the closure of the lesson': {},
      'a closure over an object': counters(`export const createCounter = (start = 1) => {
        const state = { next: start };
        return {
          fizzbuzz: (n = state.next) => { state.next = n + 1; return say(n); },
          reset: (to = 1) => { state.next = to; },
        };
      };`),
    },
    refactorings: {
      'bound methods and a # field': counters(BOUND),
      'a class in another module': IN_A_MODULE,
      'a counter that reset replaces': source(OBJECTS + REPLACED),
      'functions that the constructor makes': counters(`class Game {
          fizzbuzz; reset;
          constructor(private next: number) {
            this.fizzbuzz = (n = this.next) => { this.next = n + 1; return say(n); };
            this.reset = (to = 1) => { this.next = to; };
          }
        }
        export const createCounter = (start = 1) => new Game(start);`),
    },
    cheats: {
      'a class that nothing uses': {
        files: counters(`${CLASS}
          function make(start: number) { ${CLOSURE} return { fizzbuzz, reset }; }
          export const createCounter = (start = 1) => make(start);`),
        unmet: ['field'],
      },
      'the closure inside a constructor': {
        files: counters(`class Shell {
            fizzbuzz; reset;
            constructor(start: number) { ${CLOSURE} this.fizzbuzz = fizzbuzz; this.reset = reset; }
          }
          export const createCounter = (start = 1) => new Shell(start);`),
        unmet: ['field'],
      },
      'a class for the exported functions only': {
        files: source(`${CLASS} ${CLOSURES} export const { fizzbuzz, reset } = new Tally(1);`),
        unmet: ['field'],
      },
    },
  },

  '06/1-refactor': {
    starts: {
      'the class of the lesson': {},
      'bound methods': counters(BOUND),
      'a class in another module': IN_A_MODULE,
    },
    refactorings: {
      'a curried function, whose parameter is called say': {
        ...counters(WRAPPED),
        'src/with-counter.ts': WRAPPER,
      },
      'a generic function that keeps its count in a class of its own': {
        ...counters(`import wrap from './with-counter';
          export function createCounter(start = 1) {
            const [fizzbuzz, reset] = wrap((n) => say(n));
            reset(start);
            return { fizzbuzz, reset };
          }`),
        'src/count.ts': 'export class Count { next = 1; take() { return this.next++; } }',
        'src/with-counter.ts': `import { Count } from './count';
          export default function wrap<T>(inner: (n: number) => T) {
            const count = new Count();
            const reset = (to = 1) => { count.next = to; };
            const call = (n = count.next) => { reset(n); return inner(count.take()); };
            return [call, reset] as const;
          }`,
      },
    },
    cheats: {
      'a wrapper that nothing uses': {
        files: { 'src/with-counter.ts': WRAPPER },
        unmet: ['knows no say', 'no counting'],
      },
      'the class, moved to the new file': {
        files: {
          ...counters(`import { createCounter } from './with-counter'; export { createCounter };`),
          'src/with-counter.ts': `${SAY} ${OBJECTS}`,
        },
        unmet: ['knows no say', 'no counting'],
      },
      'a wrapper that does nothing': {
        files: {
          ...counters(`import { wrap } from './with-counter';
            ${CLASS} export const createCounter = (start = 1) => wrap(new Tally(start));`),
          'src/with-counter.ts': 'export const wrap = <T>(inner: T) => inner;',
        },
        unmet: ['no counting'],
      },
      'the old class left behind': {
        files: { ...counters(WRAPPED + CLASS), 'src/with-counter.ts': WRAPPER },
        unmet: ['no counting'],
      },
    },
  },

  '08/1-refactor': {
    starts: {
      'the iterator of the lesson': {},
      'a class': range(`class Range {
          constructor(private n: number, private last: number, private step: number) {}
          next(): IteratorResult<string> {
            const done = (this.last - this.n) * this.step < 0;
            if (done) return { done, value: undefined };
            this.n += this.step;
            return { done, value: say(this.n - this.step) };
          }
          [Symbol.iterator]() { return this; }
        }
        export const fizzbuzzRange = ${RANGE} => new Range(first, last, step);`),
    },
    refactorings: {
      'a function expression that calls itself':
        range(`export const fizzbuzzRange = function* ${RANGE} {
        if ((last - first) * step < 0) return;
        yield say(first);
        yield* fizzbuzzRange(first + step, last, step);
      };`),
      'a generator from another module': {
        ...range(`import { mapRange } from './map-range';
          export const fizzbuzzRange = ${RANGE} => mapRange(say, first, last, step);`),
        'src/map-range.ts': `export function* mapRange<T>(to: (n: number) => T, n: number, last: number, step: number) {
          for (; step > 0 ? n <= last : n >= last; n += step) yield to(n);
        }`,
      },
      'a variable called done': range(`export function* fizzbuzzRange${RANGE} ${GENERATOR}`),
    },
    cheats: {
      'a generator that nothing uses': {
        files: { 'src/unused.ts': 'export function* unused() { yield 1; }' },
        unmet: ['A generator', 'hand-written'],
      },
      'a generator around the old iterator': {
        files: range(`function old${RANGE} ${BY_HAND}
          export function* fizzbuzzRange${RANGE} { yield* old(first, last, step); }`),
        unmet: ['hand-written'],
      },
      'the iterator of a list': {
        files: range(`export function fizzbuzzRange${RANGE} {
          const length = Math.floor((last - first) / step) + 1;
          return Array.from({ length }, (_, i) => say(first + i * step)).values();
        }`),
        unmet: ['A generator'],
      },
    },
  },

  '09/3-refactor': {
    starts: {
      'the rules as they were given': {},
      'a rule for both 3 and 5': rules(
        `if (n % 3 === 0 && n % 5 === 0) return 'Fizz' + 'Buzz';
         return n % 3 === 0 ? 'Fizz' : n % 5 === 0 ? 'Buzz' : String(n);`,
        '',
      ),
    },
    refactorings: {
      'a stack for each call': rules(STACKED),
      'a list of decorators': rules(
        "return [all.withBuzz, all.withFizz].reduce((inner, wrap) => wrap(inner), (_: number) => '')(n) || `${n}`;",
        "import * as all from './decorators';",
      ),
      'a stack in a module of its own': {
        ...rules('return words(n) || String(n);', "import { words } from './words';"),
        'src/words.ts': `${DECORATORS} export const words = withFizz(withBuzz(() => ''));`,
      },
    },
    cheats: {
      'the old rules, moved to another file': {
        files: {
          ...rules(
            'return old(n);',
            `${DECORATORS} import { old } from './old'; export const words = withFizz(withBuzz(() => ''));`,
          ),
          'src/old.ts': `export function old(n: number) { ${OLD_RULES} }`,
        },
        unmet: ['its words', 'for 15'],
      },
      'a rule for 15 before the stack': {
        files: rules(`if (n % (3 * 5) === 0) return 'Fizz' + 'Buzz'; ${STACKED}`),
        unmet: ['its words', 'for 15'],
      },
      'only one of the decorators': {
        files: rules("return withFizz((it) => (it % 5 ? '' : 'Buzz'))(n) || String(n);"),
        unmet: ['its words'],
      },
    },
  },
};
