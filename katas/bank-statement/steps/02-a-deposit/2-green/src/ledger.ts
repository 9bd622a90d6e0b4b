export interface Transaction {
  date: string;
  /** In cents. */
  amount: number;
}

export interface Ledger {
  record(transaction: Transaction): void;
}
