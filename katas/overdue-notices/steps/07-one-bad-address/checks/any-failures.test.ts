import { lateLoan, setUp } from '../test/set-up';

it('gives each borrower a second try of their own, and no third', async () => {
  const { notices, mailer } = setUp([
    lateLoan('c@example.org', 'Walden'),
    lateLoan('d@example.org', 'Utopia'),
    lateLoan('e@example.org', 'Villette'),
  ]);
  mailer.failFor('c@example.org', 2);
  mailer.failFor('d@example.org', 1);
  mailer.failFor('e@example.org', 2);

  await notices.run();

  expect(mailer.sent).toEqual([{ to: 'd@example.org', text: 'Please return: Utopia' }]);
});
