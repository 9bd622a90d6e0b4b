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
  const rows: string[] = [];
  let balance = 0;
  const money = (cents: number): string => (cents / 100).toFixed(2);
  const record = (amount: number): void => {
    balance += amount;
    rows.unshift(`${calendar.today()} | ${money(amount)} | ${money(balance)}`);
  };
  return {
    deposit: (cents) => record(cents),
    withdraw: (cents) => record(cents),
    printStatement() {
      for (const line of ['DATE | AMOUNT | BALANCE', ...rows]) output.printLine(line);
    },
  };
}
