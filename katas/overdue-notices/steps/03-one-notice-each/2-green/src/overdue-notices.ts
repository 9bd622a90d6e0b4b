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
    const titlesOf = new Map<string, string[]>();
    for (const { borrower, title } of late) {
      titlesOf.set(borrower, [...(titlesOf.get(borrower) ?? []), title]);
    }
    for (const [borrower, titles] of titlesOf) {
      await this.mailer.send(borrower, `Please return: ${titles.join(', ')}`);
    }
  }
}
