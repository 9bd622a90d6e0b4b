const tests = (...bodies) => ({
  'test/wallet.test.ts': `import * as money from '../src/wallet';
    const { Wallet } = money;
    ${bodies.map((body, index) => `it('test ${index}', () => { ${body} });`).join('\n')}`,
});
const wallet = (members, top = '') => ({
  'src/wallet.ts': `${top} export class Wallet { ${members} }`,
});
const wordTests = (...bodies) => ({
  'test/capitalise.test.ts': `import { capitalise } from '../src/capitalise';
    ${bodies.map((body, index) => `it('word ${index}', () => { ${body} });`).join('\n')}`,
});
const capitalise = (guard = '') => ({
  'src/capitalise.ts': `export function capitalise(word: string): string {
    ${guard} return word.replace(/^./, (first) => first.toUpperCase()); }`,
});

const GUARD = "if (typeof word !== 'string') throw new TypeError('Expected a string');";
const CAPITAL = "expect(capitalise('zebra')).toBe('Zebra');";
const REJECTS = "expect(() => capitalise([] as never)).toThrow('Expected a string');";
const WORDS = { ...wordTests(CAPITAL, REJECTS), ...capitalise(GUARD) };

const ERROR = 'export class InsufficientAmount extends Error {}';
const THROW =
  'throw new InsufficientAmount(`Cannot spend ${amount}: the balance is ${this.balance}`);';
const OPENS = 'constructor(public balance = 0) {}';
const ADDS = `${OPENS} add(amount: number) { this.balance += amount; }`;
const spends = (guard = '') => `${ADDS} spend(amount: number) { ${guard} this.balance -= amount; }`;
const WHOLE = wallet(spends(`if (amount > this.balance) ${THROW}`), ERROR);

const EMPTY = 'expect(new Wallet().balance).toBe(0);';
const OPENING = 'expect(new Wallet(3).balance).toBe(3);';
const ADD = 'const w = new Wallet(10); w.add(90); expect(w.balance).toBe(100);';
const SPEND = 'const w = new Wallet(9); w.spend(4); expect(w.balance).toBe(5);';
const ALL = 'const w = new Wallet(7); w.spend(7); expect(w.balance).toBe(0);';
const REFUSE = 'expect(() => new Wallet(1).spend(2)).toThrow(money.InsufficientAmount);';
const KEEP =
  'const w = new Wallet(5); expect(() => w.spend(900)).toThrow(); expect(w.balance).toBe(5);';
const STORY = `const w = new Wallet(); expect(w.balance).toBe(0);
  w.add(8); expect(() => w.spend(9)).toThrow(); expect(w.balance).toBe(8);
  w.spend(8); expect(w.balance).toBe(0);`;

const LEDGER = {
  'src/ledger.ts':
    'export const total = (entries: number[]) => entries.reduce((a, b) => a + b, 0);',
  'test/ledger.test.ts': `import { total } from '../src/ledger';
    it('sums', () => expect(total([5, -2])).toBe(3));`,
};
const ON_LEDGER = wallet(
  `#entries: number[];
  constructor(opening = 0) { this.#entries = [opening]; }
  get balance() { return total(this.#entries); }
  add(amount: number) { this.#entries.push(amount); }
  spend(amount: number) {
    if (this.balance < amount) ${THROW}
    this.#entries.push(-amount);
  }`,
  `import { total } from './ledger'; ${ERROR}`,
);

export const routes = {
  'in the order of the statement': [
    { write: wordTests(CAPITAL), light: 'amber', due: 'Make it pass' },
    { write: capitalise(), light: 'green', done: ['capital'], untested: [] },
    { write: wordTests(CAPITAL, REJECTS), light: 'red' },
    { write: capitalise(GUARD), light: 'green', done: ['capital', 'not-a-string'] },
    { write: tests(EMPTY), light: 'amber', due: 'Make it pass' },
    { write: wallet(OPENS), light: 'green', untested: ['opening'] },
    { write: { ...tests(EMPTY, OPENING, ADD), ...wallet(ADDS) }, light: 'green', untested: [] },
    { write: tests(EMPTY, OPENING, ADD, SPEND), light: 'amber' },
    { write: wallet(spends()), light: 'green', untested: ['whole-balance'] },
    { write: tests(EMPTY, OPENING, ADD, SPEND, ALL, KEEP), light: 'red' },
    { write: WHOLE, light: 'green' },
  ],
  'by one long story, with the warm-up last': [
    { write: tests(STORY), light: 'amber' },
    { write: WHOLE, light: 'green', untested: ['opening'] },
    { write: tests(STORY, OPENING), light: 'green', untested: [] },
    { write: WORDS, light: 'green' },
  ],
  "on a ledger of one's own": [
    { write: { ...WORDS, ...LEDGER }, light: 'green', done: ['capital', 'not-a-string'] },
    {
      write: { ...tests(REFUSE), ...ON_LEDGER },
      light: 'green',
      done: ['capital', 'not-a-string', 'refusal'],
    },
    { write: tests(REFUSE, KEEP, ALL, ADD, OPENING, EMPTY), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: { ...WHOLE, ...capitalise(GUARD) }, light: 'amber' },
  {
    write: { ...WORDS, ...tests(EMPTY, OPENING, ADD, SPEND, REFUSE) },
    untested: ['whole-balance', 'kept'],
  },
  { write: tests(EMPTY, OPENING, ADD, SPEND, REFUSE, ALL, KEEP), light: 'green' },
];

export const alone = {
  'a test of add, which needs an opening balance': { write: tests(ADD), earns: ['add'] },
  'a property of add': {
    write: tests(
      'const w = new Wallet(); const was = w.balance; w.add(4); expect(w.balance).toBeGreaterThan(was); expect(w.balance - was).toBe(4);',
    ),
    earns: ['add'],
  },
  'a refusal by its message': {
    write: tests("expect(() => new Wallet().spend(1)).toThrow('Cannot spend 1');"),
    earns: ['refusal'],
  },
  'a test with no assertion': { write: tests('new Wallet(7).spend(7);'), earns: [] },
};
