import type { Clock, Loan, LoanStore, Mailer } from '../src/ports';

export class StubClock implements Clock {
  constructor(public time: Date) {}

  now(): Date {
    return this.time;
  }

  async sleep(): Promise<void> {}
}

export class StubStore implements LoanStore {
  constructor(private readonly loans: Loan[]) {}

  openLoans(): Loan[] {
    return this.loans;
  }

  lastNotice(): undefined {}

  recordNotice(): void {}
}

export class SpyMailer implements Mailer {
  readonly sent: { to: string; text: string }[] = [];

  async send(to: string, text: string): Promise<void> {
    this.sent.push({ to, text });
  }
}
