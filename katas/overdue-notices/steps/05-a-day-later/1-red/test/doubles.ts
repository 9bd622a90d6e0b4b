import type { Clock, Loan, LoanStore, Mailer } from '../src/ports';

export class StubClock implements Clock {
  constructor(public time: Date) {}

  now(): Date {
    return this.time;
  }

  async sleep(): Promise<void> {}
}

export class FakeStore implements LoanStore {
  private readonly notices = new Map<string, Date>();

  constructor(private readonly loans: Loan[]) {}

  openLoans(): Loan[] {
    return this.loans;
  }

  lastNotice(borrower: string): Date | undefined {
    return this.notices.get(borrower);
  }

  recordNotice(borrower: string, at: Date): void {
    this.notices.set(borrower, at);
  }
}

export class SpyMailer implements Mailer {
  readonly sent: { to: string; text: string }[] = [];

  async send(to: string, text: string): Promise<void> {
    this.sent.push({ to, text });
  }
}
