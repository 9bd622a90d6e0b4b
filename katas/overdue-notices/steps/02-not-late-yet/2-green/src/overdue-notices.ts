import type { Clock, LoanStore, Mailer } from './ports';

export class OverdueNotices {
  constructor(
    private readonly clock: Clock,
    private readonly store: LoanStore,
    private readonly mailer: Mailer,
  ) {}

  async run(): Promise<void> {
    const now = this.clock.now();
    const late = this.store.openLoans().filter((loan) => loan.due < now);
    for (const loan of late) {
      await this.mailer.send(loan.borrower, `Please return: ${loan.title}`);
    }
  }
}
