import { lateLoan, NOW, setUp } from '../test/set-up';

it('does not sleep when a mail goes at the first try', async () => {
  const { notices, clock } = setUp([lateLoan('c@example.org', 'Walden')]);

  await notices.run();

  expect(clock.sleeps).toEqual([]);
});

it('makes the second try only when the sleep is over', async () => {
  const { notices, clock, mailer } = setUp([lateLoan('c@example.org', 'Walden')]);
  mailer.failFor('c@example.org', 1);
  let mailsOnWaking: number | undefined;
  clock.sleep = async () => {
    await new Promise((resolve) => setImmediate(resolve));
    mailsOnWaking = mailer.sent.length;
  };

  await notices.run();

  expect({ mailsOnWaking, mails: mailer.sent.length }).toEqual({ mailsOnWaking: 0, mails: 1 });
});

it('records a notice that went at the second try', async () => {
  const { notices, store, mailer } = setUp([lateLoan('c@example.org', 'Walden')]);
  mailer.failFor('c@example.org', 1);

  await notices.run();

  expect(store.lastNotice('c@example.org')).toEqual(NOW);
});
