import { OverdueNotices } from '../src/overdue-notices';
import type { Clock, LoanStore, Mailer } from '../src/ports';

const due = new Date('2001-05-01T12:00Z');
const clock: Clock = { now: () => new Date('2001-06-01T12:00Z'), sleep: async () => {} };
const store: LoanStore = {
  openLoans: () => [
    { borrower: 'c@example.org', title: 'Middlemarch', due },
    { borrower: 'd@example.org', title: 'Walden', due },
  ],
  lastNotice: () => undefined,
  recordNotice: () => {},
};

it('mails each of two borrowers the title of their late loan', async () => {
  const send = jest.fn(async () => {});

  await new OverdueNotices(clock, store, { send }).run();

  expect(send).toHaveBeenCalledWith('c@example.org', 'Please return: Middlemarch');
  expect(send).toHaveBeenCalledWith('d@example.org', 'Please return: Walden');
});

it('does not resolve while a slow mail is still on its way', async () => {
  let onTheirWay = 0;
  const mailer: Mailer = {
    async send() {
      onTheirWay++;
      await new Promise((resolve) => setImmediate(resolve));
      onTheirWay--;
    },
  };

  await new OverdueNotices(clock, store, mailer).run();

  expect(onTheirWay).toBe(0);
});
