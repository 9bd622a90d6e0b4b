import type { Statement } from './statement';

export interface Transaction {
  date: string;
  /** In cents. */
  amount: number;
}

export interface Ledger {
  record(transaction: Transaction): void;
}

export class RunningLedger implements Ledger {
  private balance = 0;

  constructor(private readonly statement: Statement) {}

  record({ date, amount }: Transaction): void {
    this.balance += amount;
    this.statement.add({ date, amount, balance: this.balance });
  }
}
