import { unmetGoals } from '../support/goals';

const SOURCE = 'src/fizz-buzz.ts';

/** A game whose answers come from the given body of `say(n)`. */
function game(say: string, above = '') {
  return {
    [SOURCE]: `${above}
      export class FizzBuzz {
        generate(): string[] {
          return Array.from({ length: 100 }, (_, index) => this.say(index + 1));
        }
        private say(n: number): string { ${say} }
      }`,
  };
}

describe('the goals of the dictionary of rules', () => {
  const TABLE = 'The answers come from a table of rules';
  const CONDITIONS = 'No function spells out a condition for each divisor';
  const divides = 'const divides = (n: number, by: number) => n % by === 0;';
  const threeIfs = `if (divides(n, 15)) return 'FizzBuzz';
    if (divides(n, 3)) return 'Fizz';
    return divides(n, 5) ? 'Buzz' : String(n);`;

  it.each([
    [
      'records in another module, whose words are joined',
      {
        ...game(
          `return rules.filter(({ by }) => n % by === 0).map(({ word }) => word).join('') || String(n);`,
          `import { rules } from './rules';`,
        ),
        'src/rules.ts': `export const rules = [{ by: 3, word: 'Fizz' }, { by: 5, word: 'Buzz' }];`,
      },
    ],
    [
      'an object, a guard and a fallback',
      game(
        `if (!isCounted(n)) throw new RangeError('Out of range');
        let words = '';
        for (const [by, word] of Object.entries({ 3: 'Fizz', 5: 'Buzz' }))
          if (divides(n, Number(by))) words += word;
        return isEmpty(words) ? String(n) : words;`,
        `${divides}
        const isCounted = (n: number) => n > 0;
        const isEmpty = (text: string) => text === '';`,
      ),
    ],
    [
      'predicates, of which the first match wins',
      game(`const rules: [(n: number) => boolean, string][] = [
          [(n) => n % 3 === 0 && n % 5 === 0, 'FizzBuzz'],
          [(n) => n % 3 === 0, 'Fizz'],
          [(n) => n % 5 === 0, 'Buzz'],
        ];
        return rules.find(([applies]) => applies(n))?.[1] ?? String(n);`),
    ],
    [
      'a Map that is filled by calls',
      game(
        `let words = '';
        rules.forEach((word, by) => { words += n % by ? '' : word; });
        return words || String(n);`,
        `const rules = new Map<number, string>();
        rules.set(3, 'Fizz');
        rules.set(5, 'Buzz');`,
      ),
    ],
    [
      'a list of functions',
      game(
        `return [fizz, buzz].reduce((words, rule) => words + rule(n), '') || String(n);`,
        `const fizz = (n: number) => (n % 3 === 0 ? 'Fizz' : '');
        const buzz = (n: number) => (n % 5 === 0 ? 'Buzz' : '');`,
      ),
    ],
  ])('are met by %s', async (_, design) => {
    expect(await unmetGoals('fizzbuzz', 13, design)).toEqual([]);
  });

  it.each([
    ['the untouched start', {}, [TABLE, CONDITIONS]],
    [
      'a table that nothing reads',
      game(
        threeIfs,
        `${divides}
        const RULES: Map<number, string> = new Map([[3, 'Fizz'], [5, 'Buzz']]);`,
      ),
      [TABLE, CONDITIONS],
    ],
    [
      'constants for the numbers and words',
      game(
        `return (divides(n, A) ? FIRST : '') + (divides(n, B) ? SECOND : '') || String(n);`,
        `${divides} const A = 3, B = 5, FIRST = 'Fizz', SECOND = 'Buzz';`,
      ),
      [TABLE, CONDITIONS],
    ],
    [
      'a table of words under the old conditions',
      game(
        `if (isA(n) && isB(n)) return WORDS.a + WORDS.b;
        return isA(n) ? WORDS.a : isB(n) ? WORDS.b : String(n);`,
        `const WORDS = { a: 'Fizz', b: 'Buzz' };
        const isA = (n: number) => n % 3 === 0;
        const isB = (n: number) => n % 5 === 0;`,
      ),
      [CONDITIONS],
    ],
  ])('are not met by %s', async (_, design, unmet) => {
    expect(await unmetGoals('fizzbuzz', 13, design)).toEqual(unmet);
  });
});

describe('the goals of the earlier steps', () => {
  it.each([
    [5, 'counts without a loop', game('return String(n);')],
    [7, 'has no loop', game(`return n === 3 ? 'Fizz' : String(n);`)],
    [8, 'uses a remainder as a truth', game(`return n % 3 ? String(n) : 'Fizz';`)],
    [9, 'maps a method', game(`return n % 3 ? (n % 5 ? String(n) : 'Buzz') : 'Fizz';`)],
    [10, 'joins words', game(`return (n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n);`)],
  ])('in step %i are met by a game that %s', async (step, _, design) => {
    expect(await unmetGoals('fizzbuzz', step, design)).toEqual([]);
  });
});
