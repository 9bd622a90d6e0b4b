import { OverdueNotices } from '../src/overdue-notices';
import type { Loan } from '../src/ports';
import { FakeStore, SpyMailer, StubClock } from './doubles';

export const NOW = new Date('2030-03-10T09:00Z');

export function lateLoan(borrower: string, title: string): Loan {
  return { borrower, title, due: new Date('2030-03-01T09:00Z') };
}

export function setUp(loans: Loan[]) {
  const clock = new StubClock(NOW);
  const store = new FakeStore(loans);
  const mailer = new SpyMailer();
  return { notices: new OverdueNotices(clock, store, mailer), clock, store, mailer };
}
