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
    this.output.printLine('DATE | AMOUNT | BALANCE');
    for (const { date, amount, balance } of this.rows) {
      this.output.printLine(
        `${date} | ${(amount / 100).toFixed(2)} | ${(balance / 100).toFixed(2)}`,
      );
    }
  }
}
