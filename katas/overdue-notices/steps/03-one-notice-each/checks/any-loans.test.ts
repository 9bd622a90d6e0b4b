import { lateLoan, NOW, setUp } from '../test/set-up';

it('lists three late titles, and leaves out a fourth that is not late', async () => {
  const { notices, mailer } = setUp([
    lateLoan('c@example.org', 'Walden'),
    { borrower: 'c@example.org', title: 'Utopia', due: NOW },
    lateLoan('c@example.org', 'Middlemarch'),
    lateLoan('c@example.org', 'Villette'),
  ]);

  await notices.run();

  expect(mailer.sent).toEqual([
    { to: 'c@example.org', text: 'Please return: Walden, Middlemarch, Villette' },
  ]);
});
