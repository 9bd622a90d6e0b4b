import type { Clock, Loan, LoanStore, Mailer } from './ports';

export class OverdueNotices {
  constructor(
    private readonly clock: Clock,
    private readonly store: LoanStore,
    private readonly mailer: Mailer,
  ) {}

  async run(): Promise<void> {
    const now = this.clock.now();
    const late = this.store.openLoans().filter((loan) => loan.due < now);
    for (const [borrower, titles] of titlesByBorrower(late)) {
      if (this.store.lastNotice(borrower)) continue;
      await this.mailer.send(borrower, `Please return: ${titles.join(', ')}`);
    }
  }
}

function titlesByBorrower(loans: Loan[]): Map<string, string[]> {
  const titlesOf = new Map<string, string[]>();
  for (const { borrower, title } of loans) {
    titlesOf.set(borrower, [...(titlesOf.get(borrower) ?? []), title]);
  }
  return titlesOf;
}
