export interface Row {
  date: string;
  /** In cents, as the balance is. */
  amount: number;
  balance: number;
}

export interface Statement {
  add(row: Row): void;
}
