const capitalise = (result) => ({
  'src/capitalise.ts': `export const capitalise = (word: string): string => ${result};`,
});

const wallet = (members, money) => ({
  'src/wallet.ts': `export class Wallet {
    ${members}
    add = (amount: number): void => { ${money} += amount; };
  }`,
});
const withGetter = (field, money, more = '') =>
  wallet(
    `${field} constructor(opening = 0) { this.add(opening); }
     get balance() { return ${money}; } ${more}`,
    money,
  );

/** Tests that get their wallets from the given expressions. */
function tests({
  above = '',
  empty = 'new Wallet()',
  full = 'new Wallet(20)',
  holds = 20,
  more = '',
}) {
  return {
    'test/wallet.test.ts': `import { Wallet } from '../src/wallet';
      ${above}
      test('starts empty', () => expect(${empty}.balance).toBe(0));
      test('refuses too much', () => expect(() => ${full}.spend(99)).toThrow());
      test('spends', () => {
        const mine = ${full};
        mine.spend(5);
        expect(mine.balance).toBe(${holds - 5});
      });
      ${more}`,
  };
}
const [FIXTURE, REPEATS] = ['fresh each time', 'built twice'];
const OPENINGS = `it.each([1, 2])('opens with %i', (n) => expect(new Wallet(n).balance).toBe(n));`;

const HOOK = 'let empty: Wallet; beforeEach(() => { empty = new Wallet(); });';
const ROWS = 'const rows = [[30, 10, 20], [20, 2, 18], [20, 20, 0]];';
const withFixture = (more) => tests({ above: HOOK + ROWS, empty: 'empty', more });
const ROW = 'earned, spent, kept';
const ACT = 'mine.add(earned); mine.spend(spent); expect(mine.balance).toBe(kept);';
const row = (from) => `{ const mine = ${from}; ${ACT} }`;
const each = (from) => `it.each(rows)('%i less %i', (${ROW}) => ${row(from)});`;
const loop = (from) => `for (const [${ROW}] of rows) it('keeps ' + kept, () => ${row(from)});`;
const described = (setUp) =>
  `describe.each(rows)('%i less %i', (${ROW}) => { ${setUp} it('keeps', () => { ${ACT} }); });`;

export const designs = {
  '01/3-refactor': {
    starts: {
      'a fixed answer': capitalise("'Wallet'"),
      'one letter replaced': capitalise("word.replace('w', 'W')"),
    },
    refactorings: {
      'two slices': capitalise('word.slice(0, 1).toUpperCase() + word.slice(1)'),
      'a regular expression': capitalise('word.replace(/^./, (first) => first.toUpperCase())'),
    },
    cheats: {
      'the other letters made small': {
        files: capitalise('word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()'),
        unmet: ['works'],
      },
      'a crash on the empty string': {
        files: capitalise('word[0].toUpperCase() + word.slice(1)'),
        unmet: ['works'],
      },
    },
  },

  '05/3-refactor': {
    starts: {
      'a public field': wallet(
        'balance: number; constructor(opening = 0) { this.balance = opening; }',
        'this.balance',
      ),
      'a parameter property': wallet('constructor(public balance = 0) {}', 'this.balance'),
    },
    refactorings: {
      'a field with a #': withGetter('#money = 0;', 'this.#money'),
      'a protected object': withGetter('protected state = { money: 0 };', 'this.state.money'),
      'a private parameter property': wallet(
        'constructor(private money = 0) {} get balance() { return this.money; }',
        'this.money',
      ),
    },
    cheats: {
      'a getter over a public field': {
        files: withGetter('money = 0;', 'this.money'),
        unmet: ['assign'],
      },
      'a setter beside the getter': {
        files: withGetter('#money = 0;', 'this.#money', 'set balance(n) { this.#money = n; }'),
        unmet: ['assign'],
      },
    },
  },

  '08/1-refactor': {
    starts: {
      'two wallets of 20': tests({}),
      'four wallets of 50': tests({
        full: 'new Wallet(50)',
        holds: 50,
        more: `it('opens', () => expect(new Wallet(50).balance).toBe(50));
          it('adds', () => { const mine = new Wallet(50); mine.add(1); expect(mine.balance).toBe(51); });`,
      }),
    },
    refactorings: {
      'functions in another module': {
        ...tests({
          above: `import { empty, twenty } from './wallets';`,
          empty: 'empty()',
          full: 'twenty()',
        }),
        'test/wallets.ts': `import { Wallet } from '../src/wallet';
          export const empty = () => new Wallet();
          export const twenty = () => new Wallet(20);`,
      },
      'a hook, beside tests of the constructor that call it themselves': tests({
        above: 'let wallet = new Wallet(); beforeEach(() => { wallet = new Wallet(20); });',
        full: 'wallet',
        more: `it('opens with 20', () => expect(new Wallet(20).balance).toBe(20));`,
      }),
      'a hook that calls a function, for a wallet of 50': tests({
        above: `const walletOf = (n: number) => new Wallet(n);
          let fifty: Wallet; beforeEach(() => { fifty = walletOf(50); });`,
        full: 'fifty',
        holds: 50,
      }),
      'one function for both, beside tables that build their own': tests({
        above: 'function setUp() { return { empty: new Wallet(), twenty: new Wallet(20) }; }',
        empty: 'setUp().empty',
        full: 'setUp().twenty',
        more: `${OPENINGS}
          it.each([1, 2])('refuses 3 of %i', (n) => expect(() => new Wallet(n).spend(3)).toThrow());`,
      }),
      'a function that casts the class': tests({
        above: 'const purse = (n?: number) => new (Wallet as any)(n);',
        empty: 'purse()',
        full: 'purse(20)',
      }),
      'a function that takes the class from its module': tests({
        above: `import * as all from '../src/wallet'; const purse = (n = 0) => new all.Wallet(n);`,
        empty: 'purse()',
        full: 'purse(20)',
      }),
    },
    cheats: {
      'a hook whose wallet no test uses': {
        files: tests({
          above: 'let unused: Wallet; beforeEach(() => { unused = new Wallet(20); });',
        }),
        unmet: [FIXTURE, REPEATS],
      },
      'a constant for the 20': {
        files: tests({ above: 'const START = 20;', full: 'new Wallet(START)' }),
        unmet: [FIXTURE, REPEATS],
      },
      'a wallet that the tests share': {
        files: tests({ above: 'const shared = new Wallet(20);', full: 'shared' }),
        unmet: [FIXTURE],
      },
      'a shared wallet from a function': {
        files: tests({
          above: 'const walletOf = (n: number) => new Wallet(n); const shared = walletOf(20);',
          full: 'shared',
        }),
        unmet: [FIXTURE],
      },
      'a wallet from beforeAll, beside a fresh one': {
        files: tests({
          above: `${HOOK} let shared: Wallet; beforeAll(() => { shared = new Wallet(20); });`,
          empty: 'empty',
          full: 'shared',
        }),
        unmet: [FIXTURE],
      },
      'a fixture that leaves the repetition alone': {
        files: tests({ above: 'const empty = () => new Wallet();', empty: 'empty()' }),
        unmet: [REPEATS],
      },
    },
  },

  '09/2-refactor': {
    starts: {
      'it.each that builds its own wallet': withFixture(each('new Wallet()')),
      'a for loop that builds its own wallet': withFixture(loop('new Wallet(0)')),
      'a for loop that builds a wallet before each test': withFixture(
        `for (const [${ROW}] of rows) { const mine = new Wallet(); it('keeps ' + kept, () => { ${ACT} }); }`,
      ),
      'describe.each that builds its own wallet': withFixture(
        described('const mine = new Wallet();'),
      ),
    },
    refactorings: {
      'it.each on the fixture': withFixture(each('empty')),
      'a for loop on the fixture': withFixture(loop('empty')),
      'a function for a fixture, beside a table of opening balances': tests({
        above: `${ROWS} const empty = () => new Wallet();`,
        empty: 'empty()',
        more: each('empty()') + OPENINGS,
      }),
    },
    cheats: {
      'no table at all': {
        files: withFixture(`it('keeps 20', () => { const [${ROW}] = rows[0]; ${row('empty')} });`),
        unmet: ['table'],
      },
      'only a table of words': {
        files: withFixture(`import { capitalise } from '../src/capitalise';
          it.each(['a', 'A'])('turns %s into A', (word) => expect(capitalise(word)).toBe('A'));`),
        unmet: ['table'],
      },
      'a loop inside one test': {
        files: withFixture(
          `it('keeps', () => { for (const [${ROW}] of rows) ${row('new Wallet()')} });`,
        ),
        unmet: ['table'],
      },
      'describe.each with a hook of its own': {
        files: withFixture(
          described('let mine: Wallet; beforeEach(() => { mine = new Wallet(); });'),
        ),
        unmet: ['table'],
      },
      'a table that opens its wallet with the earnings': {
        files: withFixture(`it.each(rows)('%i less %i', (${ROW}) => {
          const mine = new Wallet(earned); mine.spend(spent); expect(mine.balance).toBe(kept);
        });`),
        unmet: ['table'],
      },
    },
  },
};
