import { right } from '../solutions/bank-statement';

const HEADING = 'DATE | AMOUNT | BALANCE';

/** A test of what is printed after some calls on the account `a`. */
const prints = (calls, ...rows) =>
  `${calls}; a.printStatement(); expect(lines.slice(1)).toEqual(${JSON.stringify(rows)});`;

const tests = (bodies, it = 'it') => ({
  'test/bank.test.ts': `import { openAccount } from '../src/bank';
    let day: string;
    let lines: string[];
    const open = () => {
      [day, lines] = ['May 1', []];
      return openAccount({ today: () => day }, { printLine: (line: string) => lines.push(line) });
    };
    ${bodies.map((body, index) => `${it}('test ${index}', () => { const a = open(); ${body} });`).join('\n')}`,
});
const account = (deposit = '', print = '') => ({
  'src/bank.ts': `export function openAccount(calendar: { today(): string }, output: { printLine(line: string): void }) {
    const rows: string[] = [];
    return {
      deposit(cents: number) { ${deposit} },
      withdraw(cents: number) {},
      printStatement() { ${print} },
    };
  }`,
});
const PRINT = `for (const line of ['${HEADING}', ...rows]) output.printLine(line);`;
const ROW =
  "const money = (cents / 100).toFixed(2); rows.unshift([calendar.today(), money, money].join(' | '));";

const EMPTY = `a.printStatement(); expect(lines).toEqual(['${HEADING}']);`;
const DEPOSIT = prints('a.deposit(300)', 'May 1 | 3.00 | 3.00');
const LATER = prints("a.deposit(301); day = 'May 2'", 'May 1 | 3.01 | 3.01');
const OVERDRAWN = prints('a.withdraw(100)', 'May 1 | -1.00 | -1.00');
const TWO = prints('a.deposit(100); a.deposit(200)', 'May 1 | 2.00 | 3.00', 'May 1 | 1.00 | 1.00');
const AGAIN = prints('a.deposit(100); a.printStatement(); lines.length = 0', 'May 1 | 1.00 | 1.00');
const STORY = `${prints(
  "a.deposit(150); a.printStatement(); lines.length = 0; day = 'May 2'; a.withdraw(200)",
  'May 2 | -2.00 | -0.50',
  'May 1 | 1.50 | 1.50',
)} expect(lines[0]).toBe('${HEADING}');`;

const { 'src/printer.ts': PRINTER } = right['a repository and a printer'];
const PRINTER_TEST = `import { linesOf } from '../src/printer';
  it('lays out a row', () => expect(linesOf([['May 1', 5]])).toEqual(['May 1 | 0.05 | 0.05']));`;

export const routes = {
  'outside-in, under a marked test': [
    { write: tests([STORY], 'it.failing'), light: 'amber', due: 'Make it pass' },
    { write: account(), light: 'green', verdict: { outerLight: 'red' }, done: [] },
    { write: { 'test/printer.test.ts': PRINTER_TEST }, light: 'amber', due: 'Make it pass' },
    { write: { 'src/printer.ts': PRINTER }, light: 'green', verdict: { outerLight: 'red' } },
    { write: right['a repository and a printer'], light: 'green', due: 'Take the mark off' },
    { write: tests([STORY]), light: 'green' },
  ],
  'one small example at a time': [
    { write: tests([EMPTY]), light: 'amber' },
    { write: account('', PRINT), light: 'green', done: ['heading'] },
    { write: tests([EMPTY, DEPOSIT]), light: 'red' },
    { write: account(ROW, PRINT), light: 'green', done: ['heading', 'deposit'] },
    { write: tests([EMPTY, DEPOSIT, LATER, AGAIN, TWO]), light: 'red' },
    { write: right['one closure'], light: 'green', untested: ['withdrawal', 'overdrawn'] },
    { write: tests([EMPTY, DEPOSIT, LATER, AGAIN, TWO, OVERDRAWN]), light: 'green' },
  ],
  'from an overdraft': [
    { write: { ...tests([OVERDRAWN]), ...account() }, light: 'red' },
    {
      write: right['a chain, walked backwards'],
      light: 'green',
      done: ['withdrawal', 'overdrawn'],
    },
    { write: tests([OVERDRAWN, STORY]), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: right['one closure'], light: 'amber' },
  { write: tests([EMPTY, LATER, OVERDRAWN, TWO]), untested: ['again'] },
  { write: tests([EMPTY, LATER, OVERDRAWN, TWO, AGAIN]), light: 'green' },
];

export const alone = {
  'a test of one deposit': { write: tests([DEPOSIT]), earns: ['deposit'] },
  'a test of two': { write: tests([TWO]), earns: ['deposit', 'balance', 'order'] },
  'a test that still has its mark': { write: tests([STORY], 'it.failing'), earns: [] },
  'a test with no assertion': { write: tests(['a.deposit(1); a.printStatement();']), earns: [] },
};
