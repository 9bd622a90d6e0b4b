// Right and plausibly wrong solutions of Bank statement. They use only what its statement says.

const HEAD = `type Calendar = { today(): string };
type Output = { printLine(line: string): void };
const HEADING = 'DATE | AMOUNT | BALANCE';
`;
const bank = (code: string) => ({ 'src/bank.ts': HEAD + code });

const closure = `const money = (cents: number) => (cents / 100).toFixed(2);
export function openAccount(calendar: Calendar, output: Output) {
  const rows: { date: string; amount: number; after: number }[] = [];
  let balance = 0;
  const book = (amount: number) => {
    balance += amount;
    rows.push({ date: calendar.today(), amount, after: balance });
  };
  return {
    deposit: (cents: number) => book(cents),
    withdraw: (cents: number) => book(-cents),
    printStatement() {
      output.printLine(HEADING);
      for (const { date, amount, after } of [...rows].reverse())
        output.printLine([date, money(amount), money(after)].join(' | '));
    },
  };
}`;

export const right = {
  'one closure': bank(closure),
  'a repository and a printer': {
    ...bank(`import { Repository } from './repository';
      import { linesOf } from './printer';
      class Account {
        constructor(private repository: Repository, private output: Output) {}
        deposit(cents: number) { this.repository.store(cents); }
        withdraw(cents: number) { this.repository.store(-cents); }
        printStatement() {
          for (const line of [HEADING, ...linesOf(this.repository.all)]) this.output.printLine(line);
        }
      }
      export const openAccount = (calendar: Calendar, output: Output) =>
        new Account(new Repository(() => calendar.today()), output);`),
    'src/repository.ts': `export class Repository {
      readonly all: [string, number][] = [];
      constructor(private today: () => string) {}
      store(cents: number) { this.all.push([this.today(), cents]); }
    }`,
    'src/printer.ts': `export function linesOf(all: [string, number][]): string[] {
      let sum = 0;
      return all
        .map(([day, cents]) => [day, ...[cents, (sum += cents)].map((it) => (it / 100).toFixed(2))].join(' | '))
        .reverse();
    }`,
  },
  'finished lines, with no division': bank(`function money(cents: number): string {
      const digits = String(Math.abs(cents)).padStart(3, '0');
      return (cents < 0 ? '-' : '') + digits.slice(0, -2) + '.' + digits.slice(-2);
    }
    export function openAccount(calendar: Calendar, output: Output) {
      const lines = [HEADING];
      let total = 0;
      const deposit = (cents: number) =>
        void lines.splice(1, 0, calendar.today() + ' | ' + money(cents) + ' | ' + money((total += cents)));
      return {
        deposit,
        withdraw: (cents: number) => deposit(-cents),
        printStatement: () => lines.forEach((line) => output.printLine(line)),
      };
    }`),
  'a chain, walked backwards': bank(`type Link = { day: string; cents: number; before?: Link };
    const sum = (link?: Link): number => (link ? link.cents + sum(link.before) : 0);
    const { format } = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, useGrouping: false });
    export function openAccount(calendar: Calendar, output: Output) {
      let last: Link | undefined;
      return {
        deposit(cents: number) { last = { day: calendar.today(), cents, before: last }; },
        withdraw(cents: number) { this.deposit(-cents); },
        printStatement() {
          output.printLine(HEADING);
          for (let link = last; link; link = link.before)
            output.printLine([link.day, format(link.cents / 100), format(sum(link) / 100)].join(' | '));
        },
      };
    }`),
};

/** The closure with one piece changed, and the calls after which its rows are not those given. */
function mistake(piece: string, replacement: string, calls: string, ...rows: string[]) {
  if (!closure.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return {
    files: bank(closure.replace(piece, () => replacement)),
    shownBy: `import { openAccount } from '../src/bank';
      it('shows it', () => {
        let day = 'A';
        const lines: string[] = [];
        const open = () => openAccount({ today: () => day }, { printLine: (line) => lines.push(line) });
        const a = open();
        ${calls};
        lines.length = 0;
        a.printStatement();
        expect(lines).toEqual(${JSON.stringify(['DATE | AMOUNT | BALANCE', ...rows])});
      });`,
  };
}

const [MONEY, REVERSED] = ['(cents / 100).toFixed(2)', '[...rows].reverse()'];
const TWO = 'a.deposit(100); a.deposit(200)';
const TWO_ROWS = ['A | 2.00 | 3.00', 'A | 1.00 | 1.00'];

export const wrong = {
  'reverses its own rows': mistake(
    REVERSED,
    'rows.reverse()',
    `${TWO}; a.printStatement()`,
    ...TWO_ROWS,
  ),
  'sorts by date': mistake(
    REVERSED,
    '[...rows].sort((a, b) => b.date.localeCompare(a.date))',
    TWO,
    ...TWO_ROWS,
  ),
  'prints the last balance in every row': mistake(
    'money(after)',
    'money(balance)',
    TWO,
    ...TWO_ROWS,
  ),
  'dates the rows as it prints': mistake(
    '[date, money',
    '[calendar.today(), money',
    "a.deposit(100); day = 'B'",
    'A | 1.00 | 1.00',
  ),
  'has no heading without a row': mistake(
    'output.printLine(HEADING)',
    'if (rows.length > 0) output.printLine(HEADING)',
    '',
  ),
  'refuses an overdraft': mistake(
    'balance += amount;',
    'if (balance + amount < 0) return; balance += amount;',
    'a.withdraw(100)',
    'A | -1.00 | -1.00',
  ),
  'groups the thousands': mistake(
    MONEY,
    "(cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 })",
    'a.deposit(100000)',
    'A | 1000.00 | 1000.00',
  ),
  'loses the sign of a few cents': mistake(
    MONEY,
    "Math.trunc(cents / 100) + '.' + String(Math.abs(cents) % 100).padStart(2, '0')",
    'a.withdraw(5)',
    'A | -0.05 | -0.05',
  ),
  'pads the cents at the wrong end': mistake(
    MONEY,
    "(cents < 0 ? '-' : '') + Math.trunc(Math.abs(cents) / 100) + '.' + String(Math.abs(cents) % 100).padEnd(2, '0')",
    'a.deposit(105)',
    'A | 1.05 | 1.05',
  ),
  'starts the balance again after a statement': mistake(
    'output.printLine(HEADING);',
    'output.printLine(HEADING); balance = 0;',
    'a.deposit(100); a.printStatement(); a.deposit(200)',
    ...TWO_ROWS,
  ),
  'prints only the last ten rows': mistake(
    REVERSED,
    'rows.slice(-10).reverse()',
    'for (let n = 0; n < 11; n++) a.deposit(100)',
    ...Array.from({ length: 11 }, (_, n) => `A | 1.00 | ${11 - n}.00`),
  ),
};
