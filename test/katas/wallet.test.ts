import { unmetGoals } from '../support/goals';

const FIXTURE = 'Tests get their wallets from a fixture, fresh each time';
const REPEATS = 'No two tests build their own empty wallet, or wallet of 20';

/** Tests that get their wallets from the given expressions. */
function tests({ above = '', empty = 'new Wallet()', twenty = 'new Wallet(20)', more = '' }) {
  return {
    'test/wallet.test.ts': `import { Wallet } from '../src/wallet';
      ${above}
      test('starts empty', () => expect(${empty}.balance).toBe(0));
      test('refuses too much', () => expect(() => ${twenty}.spend(21)).toThrow());
      test('spends', () => {
        const mine = ${twenty};
        mine.spend(5);
        expect(mine.balance).toBe(15);
      });
      ${more}`,
  };
}

describe('the goals of the fresh fixture', () => {
  it.each([
    [
      'functions in another module',
      {
        ...tests({
          above: `import { empty, twenty } from './wallets';`,
          empty: 'empty()',
          twenty: 'twenty()',
        }),
        'test/wallets.ts': `import { Wallet } from '../src/wallet';
          export const empty = () => new Wallet();
          export const twenty = () => new Wallet(20);`,
      },
    ],
    [
      'a hook, beside tests of the constructor that call it themselves',
      tests({
        above: 'let wallet = new Wallet(); beforeEach(() => { wallet = new Wallet(20); });',
        twenty: 'wallet',
        more: `it('opens with 20', () => expect(new Wallet(20).balance).toBe(20));`,
      }),
    ],
    [
      'one function for both, beside a table that builds its own',
      tests({
        above: 'function setUp() { return { empty: new Wallet(), twenty: new Wallet(20) }; }',
        empty: 'setUp().empty',
        twenty: 'setUp().twenty',
        more: `it.each([1, 2])('opens with %i', (n) => expect(new Wallet(n).balance).toBe(n));`,
      }),
    ],
    [
      'a function that casts the class',
      tests({
        above: 'const purse = (n?: number) => new (Wallet as any)(n);',
        empty: 'purse()',
        twenty: 'purse(20)',
      }),
    ],
    [
      'a function that takes the class from its module',
      tests({
        above: `import * as all from '../src/wallet'; const purse = (n = 0) => new all.Wallet(n);`,
        empty: 'purse()',
        twenty: 'purse(20)',
      }),
    ],
  ])('are met by %s', async (_, design) => {
    expect(await unmetGoals('wallet', 8, design)).toEqual([]);
  });

  it.each([
    ['the untouched start', {}, [FIXTURE, REPEATS]],
    [
      'a hook whose wallet no test uses',
      tests({ above: 'let unused: Wallet; beforeEach(() => { unused = new Wallet(20); });' }),
      [FIXTURE, REPEATS],
    ],
    [
      'a constant for the 20',
      tests({ above: 'const START = 20;', twenty: 'new Wallet(START)' }),
      [FIXTURE],
    ],
    [
      'a wallet that the tests share',
      tests({ above: 'const shared = new Wallet(20);', twenty: 'shared' }),
      [FIXTURE],
    ],
    [
      'a fixture that leaves the repetition alone',
      tests({ above: 'const empty = () => new Wallet();', empty: 'empty()' }),
      [REPEATS],
    ],
  ])('are not met by %s', async (_, design, unmet) => {
    expect(await unmetGoals('wallet', 8, design)).toEqual(unmet);
  });
});

describe('the goal of the guarded balance', () => {
  const OPEN = 'Other code has no way to assign to the balance';

  it.each([
    ['#money = 0;', 'this.#money', []],
    ['protected state = { money: 0 };', 'this.state.money', []],
    ['money = 0;', 'this.money', [OPEN]],
  ])('judges the field %s', async (field, money, unmet) => {
    const wallet = `export class Wallet {
      ${field}
      constructor(opening = 0) { this.add(opening); }
      get balance() { return ${money}; }
      add = (amount: number): void => { ${money} += amount; };
    }`;

    expect(await unmetGoals('wallet', 5, { 'src/wallet.ts': wallet })).toEqual(unmet);
  });
});
