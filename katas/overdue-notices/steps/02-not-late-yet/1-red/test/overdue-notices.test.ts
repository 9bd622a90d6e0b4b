import { OverdueNotices } from '../src/overdue-notices';
import type { Clock, LoanStore, Mailer } from '../src/ports';

it('mails the borrower of a late loan', async () => {
  const clock: Clock = { now: () => new Date('2030-03-10T09:00Z'), sleep: async () => {} };
  const loan = {
    borrower: 'a@example.org',
    title: 'Kidnapped',
    due: new Date('2030-03-01T09:00Z'),
  };
  const store: LoanStore = {
    openLoans: () => [loan],
    lastNotice: () => undefined,
    recordNotice: () => {},
  };
  const sent: { to: string; text: string }[] = [];
  const mailer: Mailer = {
    async send(to, text) {
      sent.push({ to, text });
    },
  };

  await new OverdueNotices(clock, store, mailer).run();

  expect(sent).toEqual([{ to: 'a@example.org', text: 'Please return: Kidnapped' }]);
});

it('sends nothing at the moment that a loan is due', async () => {
  const clock: Clock = { now: () => new Date('2030-03-10T09:00Z'), sleep: async () => {} };
  const loan = {
    borrower: 'a@example.org',
    title: 'Kidnapped',
    due: new Date('2030-03-10T09:00Z'),
  };
  const store: LoanStore = {
    openLoans: () => [loan],
    lastNotice: () => undefined,
    recordNotice: () => {},
  };
  const sent: { to: string; text: string }[] = [];
  const mailer: Mailer = {
    async send(to, text) {
      sent.push({ to, text });
    },
  };

  await new OverdueNotices(clock, store, mailer).run();

  expect(sent).toEqual([]);
});
