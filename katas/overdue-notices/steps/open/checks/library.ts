import { OverdueNotices } from '../src/overdue-notices';
import type { Clock, Loan, LoanStore, Mailer } from '../src/ports';

export const [A, B, C] = ['a@example.org', 'b@example.org', 'c@example.org'];
export const HOUR = 60 * 60 * 1000;

/** A time that many milliseconds after the clock's. */
export function at(ms: number): Date {
  return new Date(Date.UTC(2030, 2, 10, 9) + ms);
}

export function loan(borrower: string, title = 'Walden', due = at(-100 * HOUR)): Loan {
  return { borrower, title, due };
}

interface Options {
  /** How often the mail to each address fails. */
  failures?: Record<string, number>;
  /** The notices that the store holds to begin with. */
  noticed?: Record<string, Date>;
}

/** Runs the service once, and gives back all that it did. */
export async function runWith(loans: Loan[], { failures = {}, noticed = {} }: Options = {}) {
  const tries: string[] = [];
  const mailed: string[] = [];
  const texts: string[] = [];
  const sleeps: { ms: number; triesOnWaking: number }[] = [];
  const recorded = { ...noticed };
  const clock: Clock = {
    now: () => at(0),
    async sleep(ms) {
      await new Promise((resolve) => setImmediate(resolve));
      sleeps.push({ ms, triesOnWaking: tries.length });
    },
  };
  const store: LoanStore = {
    openLoans: () => loans,
    lastNotice: (borrower) => recorded[borrower],
    recordNotice(borrower, time) {
      recorded[borrower] = time;
    },
  };
  const mailer: Mailer = {
    async send(to, text) {
      tries.push(to);
      const count = tries.filter((it) => it === to).length;
      if (count <= (failures[to] ?? 0)) throw new Error('The mail server is busy');
      mailed.push(to);
      texts.push(text);
    },
  };

  const [{ status }] = await Promise.allSettled([new OverdueNotices(clock, store, mailer).run()]);
  return { status, tries, mailed, texts, sleeps, recorded };
}
