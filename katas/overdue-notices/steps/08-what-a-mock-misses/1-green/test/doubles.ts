import type { Clock, Loan, LoanStore, Mailer } from '../src/ports';

export class StubClock implements Clock {
  readonly sleeps: number[] = [];

  constructor(public time: Date) {}

  now(): Date {
    return this.time;
  }

  async sleep(ms: number): Promise<void> {
    this.sleeps.push(ms);
  }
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
  private readonly failuresLeft = new Map<string, number>();

  failFor(to: string, times: number): void {
    this.failuresLeft.set(to, times);
  }

  async send(to: string, text: string): Promise<void> {
    const failures = this.failuresLeft.get(to) ?? 0;
    if (failures > 0) {
      this.failuresLeft.set(to, failures - 1);
      throw new Error('The mail server is busy');
    }
    this.sent.push({ to, text });
  }
}
