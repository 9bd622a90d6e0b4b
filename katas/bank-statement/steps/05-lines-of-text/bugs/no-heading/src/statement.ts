import type { Output } from './bank';

export interface Row {
  date: string;
  /** In cents, as the balance is. */
  amount: number;
  balance: number;
}

export interface Statement {
  add(row: Row): void;
}

export class TextStatement implements Statement {
  private readonly rows: Row[] = [];

  constructor(private readonly output: Output) {}

  add(row: Row): void {
    this.rows.push(row);
  }

  print(): void {
    for (const row of this.rows) this.output.printLine(formatRow(row));
  }
}

function formatRow({ date, amount, balance }: Row): string {
  return `${date} | ${formatMoney(amount)} | ${formatMoney(balance)}`;
}

function formatMoney(cents: number): string {
  return (cents / 100).toFixed(2);
}
