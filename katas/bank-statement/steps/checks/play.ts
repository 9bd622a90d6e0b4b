// Plays a story on an account, and returns what it printed.

/** A deposit, or with cents below zero, a withdrawal. */
export interface Move {
  day: string;
  cents: number;
  /** Whether a statement is printed after it, besides the one at the end. */
  prints?: boolean;
}

export type Story = Move[];

export interface Bank {
  openAccount(
    calendar: { today(): string },
    output: { printLine(line: string): void },
  ): { deposit(cents: number): void; withdraw(cents: number): void; printStatement(): void };
}

/** The day on which an account or a teller is made. Code that reads the date too early shows it. */
export const FIRST_DAY = '2029-12-31';

export function play(bank: Bank, story: Story, lastDay?: string): string[] {
  const lines: string[] = [];
  let today = FIRST_DAY;
  const account = bank.openAccount({ today: () => today }, { printLine: (it) => lines.push(it) });
  for (const { day, cents, prints } of story) {
    today = day;
    if (cents > 0) account.deposit(cents);
    else account.withdraw(-cents);
    if (prints) account.printStatement();
  }
  today = lastDay ?? today;
  account.printStatement();
  return lines;
}

export const rows = (lines: string[]): string[] => lines.filter((it) => !it.startsWith('DATE'));

const column = (index: number) => (lines: string[]) =>
  rows(lines).map((it) => it.split(' | ')[index] ?? '');

export const [days, amounts, balances] = [column(0), column(1), column(2)];
