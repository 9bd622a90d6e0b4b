import type { Clock, Loan, LoanStore, Mailer } from './ports';

const DAY_MS = 24 * 60 * 60 * 1000;
const RETRY_WAIT_MS = 60 * 1000;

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
      if (this.hasRecentNotice(borrower, now)) continue;
      try {
        await this.deliver(borrower, `Please return: ${titles.join(', ')}`);
      } catch {
        // One bad address must not cost the others their notices.
        continue;
      }
      this.store.recordNotice(borrower, now);
    }
  }

  private hasRecentNotice(borrower: string, now: Date): boolean {
    const last = this.store.lastNotice(borrower);
    return last !== undefined && now.getTime() - last.getTime() < DAY_MS;
  }

  private async deliver(to: string, text: string): Promise<void> {
    try {
      await this.mailer.send(to, text);
    } catch {
      await this.clock.sleep(RETRY_WAIT_MS);
      await this.mailer.send(to, text);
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
