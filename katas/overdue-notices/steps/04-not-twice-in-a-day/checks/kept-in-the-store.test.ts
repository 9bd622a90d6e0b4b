import { lateLoan, NOW, setUp } from '../test/set-up';

it('records a notice in the store, with the time of the run', async () => {
  const { notices, store } = setUp([lateLoan('c@example.org', 'Walden')]);

  await notices.run();

  expect(store.lastNotice('c@example.org')).toEqual(NOW);
});

it('passes over a borrower whose notice the store already holds, and mails the next', async () => {
  const { notices, store, mailer } = setUp([
    lateLoan('c@example.org', 'Walden'),
    lateLoan('d@example.org', 'Utopia'),
  ]);
  store.recordNotice('c@example.org', new Date('2030-03-10T08:00Z'));

  await notices.run();

  expect(mailer.sent).toEqual([{ to: 'd@example.org', text: 'Please return: Utopia' }]);
});
