import { type Ledger, RunningLedger } from './ledger';
import { TextStatement } from './statement';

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
  const statement = new TextStatement(output);
  const teller = new Teller(calendar, new RunningLedger(statement));
  return {
    deposit: (cents) => teller.deposit(cents),
    withdraw: (cents) => teller.withdraw(cents),
    printStatement: () => statement.print(),
  };
}

export class Teller {
  constructor(
    private readonly calendar: Calendar,
    private readonly ledger: Ledger,
  ) {}

  deposit(cents: number): void {
    this.recordToday(cents);
  }

  withdraw(cents: number): void {
    this.recordToday(-cents);
  }

  private recordToday(amount: number): void {
    this.ledger.record({ date: this.calendar.today(), amount });
  }
}
