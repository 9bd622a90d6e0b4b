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

it('sends no second notice within 24 hours', async () => {
  const { notices, clock, mailer } = setUp([lateLoan('a@example.org', 'Kidnapped')]);
  await notices.run();

  clock.time = new Date('2030-03-11T08:59Z');
  await notices.run();

  expect(mailer.sent).toHaveLength(1);
});

it('sends another notice after 24 hours', async () => {
  const { notices, clock, mailer } = setUp([lateLoan('a@example.org', 'Kidnapped')]);
  await notices.run();
  clock.time = new Date('2030-03-10T21:00Z');
  await notices.run();

  clock.time = new Date('2030-03-11T09:00Z');
  await notices.run();

  expect(mailer.sent).toHaveLength(2);
});

it('tries a failed mail again after a minute', async () => {
  const { notices, clock, mailer } = setUp([lateLoan('a@example.org', 'Kidnapped')]);
  mailer.failFor('a@example.org', 1);

  await notices.run();

  expect(clock.sleeps).toEqual([60_000]);
  expect(mailer.sent).toEqual([{ to: 'a@example.org', text: 'Please return: Kidnapped' }]);
});

it('goes on to the next borrower when a mail fails twice', async () => {
  const { notices, mailer } = setUp([
    lateLoan('a@example.org', 'Kidnapped'),
    lateLoan('b@example.org', 'Persuasion'),
  ]);
  mailer.failFor('a@example.org', 2);

  await notices.run();

  expect(mailer.sent).toEqual([{ to: 'b@example.org', text: 'Please return: Persuasion' }]);
});
