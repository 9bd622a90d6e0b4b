export interface Calendar {
  today(): string;
}

export interface Output {
  printLine(line: string): void;
}

export interface Account {
  deposit(cents: number): void;
  withdraw(cents: number): void;
  printStatement(): void;
}

export function openAccount(calendar: Calendar, output: Output): Account {
  return { deposit() {}, withdraw() {}, printStatement() {} };
}
