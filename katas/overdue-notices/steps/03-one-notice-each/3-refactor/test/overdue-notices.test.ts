import { lateLoan, NOW, setUp } from './set-up';

it('mails the borrower of a late loan', async () => {
  const { notices, mailer } = setUp([lateLoan('a@example.org', 'Kidnapped')]);

  await notices.run();

  expect(mailer.sent).toEqual([{ to: 'a@example.org', text: 'Please return: Kidnapped' }]);
});

it('sends nothing at the moment that a loan is due', async () => {
  const { notices, mailer } = setUp([{ borrower: 'a@example.org', title: 'Kidnapped', due: NOW }]);

  await notices.run();

  expect(mailer.sent).toEqual([]);
});

it('sends each borrower one notice for all their late loans', async () => {
  const { notices, mailer } = setUp([
    lateLoan('a@example.org', 'Kidnapped'),
    lateLoan('b@example.org', 'Persuasion'),
    lateLoan('a@example.org', 'Bleak House'),
  ]);

  await notices.run();

  expect(mailer.sent).toEqual([
    { to: 'a@example.org', text: 'Please return: Kidnapped, Bleak House' },
    { to: 'b@example.org', text: 'Please return: Persuasion' },
  ]);
});
