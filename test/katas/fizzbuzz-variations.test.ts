import { unmetGoals } from '../support/goals';

const KATA = 'fizzbuzz-variations';

function counters(code: string) {
  return {
    'src/fizzbuzz.ts': `import { say } from './say';
      ${code}
      export const { fizzbuzz, reset } = createCounter();`,
  };
}

const CLOSURE = `let next = start;
  const fizzbuzz = (n = next) => { next = n + 1; return say(n); };
  const reset = (to = 1) => { next = to; };`;

const CLASS = `class Tally {
  constructor(private next: number) {}
  fizzbuzz = (n = this.next) => { this.next = n + 1; return say(n); };
  reset = (to = 1) => { this.next = to; };
}`;

describe('the goal of the object', () => {
  it.each([
    [
      'bound methods and a # field',
      counters(`class Game {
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
      export const createCounter = (start = 1) => new Game(start);`),
    ],
    [
      'a class in another module',
      {
        ...counters(`import { Tally } from './tally';
          export function createCounter(start = 1) { return new Tally(start); }`),
        'src/tally.ts': `import { say } from './say'; export ${CLASS}`,
      },
    ],
  ])('is met by %s', async (_, design) => {
    expect(await unmetGoals(KATA, 5, design)).toEqual([]);
  });

  it.each([
    ['the untouched start', {}],
    [
      'a class that nothing uses',
      counters(`${CLASS}
        function make(start: number) { ${CLOSURE} return { fizzbuzz, reset }; }
        export const createCounter = (start = 1) => make(start);`),
    ],
    [
      'the closure inside a constructor',
      counters(`class Shell {
        fizzbuzz; reset;
        constructor(start: number) { ${CLOSURE} this.fizzbuzz = fizzbuzz; this.reset = reset; }
      }
      export const createCounter = (start = 1) => new Shell(start);`),
    ],
  ])('is not met by %s', async (_, design) => {
    expect(await unmetGoals(KATA, 5, design)).toEqual([
      'Each counter keeps its count in a field of a class',
    ]);
  });
});

describe('the goals of the wrapper', () => {
  const WRAPPER = 'Counters use a wrapper in src/with-counter.ts that knows no say';
  const COUNTING = 'The code that knows say does no counting of its own';
  const wrapper = `export const counting = (say: (n: number) => string) => (start: number) => {
    ${CLOSURE}
    return { fizzbuzz, reset };
  };`;
  const oldCounters = `${CLASS} export const createCounter = (start = 1) => new Tally(start);`;

  it.each([
    [
      'a curried function, whose parameter is called say',
      {
        ...counters(`import { counting } from './with-counter';
          export const createCounter = (start = 1) => counting(say)(start);`),
        'src/with-counter.ts': wrapper,
      },
    ],
    [
      'a generic function that keeps its count in a class of its own',
      {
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
    ],
  ])('are met by %s', async (_, design) => {
    expect(await unmetGoals(KATA, 6, design)).toEqual([]);
  });

  it.each([
    ['the untouched start', {}, [WRAPPER, COUNTING]],
    ['a wrapper that nothing uses', { 'src/with-counter.ts': wrapper }, [WRAPPER, COUNTING]],
    [
      'the class, moved to the new file',
      {
        ...counters(`import { createCounter } from './with-counter'; export { createCounter };`),
        'src/with-counter.ts': `import { say } from './say'; ${oldCounters}`,
      },
      [WRAPPER, COUNTING],
    ],
    [
      'a wrapper that does nothing',
      {
        ...counters(`import { wrap } from './with-counter';
          ${CLASS} export const createCounter = (start = 1) => wrap(new Tally(start));`),
        'src/with-counter.ts': 'export const wrap = <T>(inner: T) => inner;',
      },
      [COUNTING],
    ],
  ])('are not met by %s', async (_, design, unmet) => {
    expect(await unmetGoals(KATA, 6, design)).toEqual(unmet);
  });
});

describe('the goals of the generator', () => {
  const GENERATOR = "A generator hands out the range's answers";
  const BY_HAND = 'The hand-written iterator is gone';
  const RANGE = '(first: number, last: number, step: number): IterableIterator<string>';
  const range = (code: string) => ({ 'src/range.ts': `import { say } from './say'; ${code}` });
  const byHand = `{
    let n = first - step;
    return {
      next: () => ((last - (n += step)) * step < 0 ? { done: true, value: undefined } : { value: say(n) }),
      [Symbol.iterator]() { return this; },
    };
  }`;

  it.each([
    [
      'a function expression that calls itself',
      range(`export const fizzbuzzRange = function* ${RANGE} {
        if ((last - first) * step < 0) return;
        yield say(first);
        yield* fizzbuzzRange(first + step, last, step);
      };`),
    ],
    [
      'a generator from another module',
      {
        ...range(`import { mapRange } from './map-range';
          export const fizzbuzzRange = ${RANGE} => mapRange(say, first, last, step);`),
        'src/map-range.ts': `export function* mapRange<T>(to: (n: number) => T, n: number, last: number, step: number) {
          for (; step > 0 ? n <= last : n >= last; n += step) yield to(n);
        }`,
      },
    ],
  ])('are met by %s', async (_, design) => {
    expect(await unmetGoals(KATA, 8, design)).toEqual([]);
  });

  it.each([
    ['the untouched start', {}, [GENERATOR, BY_HAND]],
    [
      'a generator that nothing uses',
      { 'src/unused.ts': 'export function* unused() { yield 1; }' },
      [GENERATOR, BY_HAND],
    ],
    [
      'a generator around the old iterator',
      range(`function old${RANGE} ${byHand}
        export function* fizzbuzzRange${RANGE} { yield* old(first, last, step); }`),
      [BY_HAND],
    ],
  ])('are not met by %s', async (_, design, unmet) => {
    expect(await unmetGoals(KATA, 8, design)).toEqual(unmet);
  });
});
