import type { Clock, LoanStore, Mailer } from './ports';

export class OverdueNotices {
  constructor(
    private readonly clock: Clock,
    private readonly store: LoanStore,
    private readonly mailer: Mailer,
  ) {}

  async run(): Promise<void> {
    for (const loan of this.store.openLoans()) {
      await this.mailer.send('desk@example.org', `Please return: ${loan.title}`);
    }
  }
}
