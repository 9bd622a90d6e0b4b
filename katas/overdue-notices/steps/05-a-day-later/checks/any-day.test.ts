import { lateLoan, NOW, setUp } from '../test/set-up';

const DAY = 24 * 60 * 60 * 1000;

it.each([
  ['1 ms short of 24 hours later', [DAY - 1], 1],
  ['a month later', [31 * DAY], 2],
  ['24 hours later, and again a minute after that', [DAY, DAY + 60_000], 2],
  ['12 hours later, and again 12 hours after that', [DAY / 2, DAY], 2],
])('counts from the last notice when it is run %s', async (_, times, mails) => {
  const { notices, clock, mailer } = setUp([lateLoan('c@example.org', 'Walden')]);

  for (const ms of [0, ...times]) {
    clock.time = new Date(NOW.getTime() + ms);
    await notices.run();
  }

  expect(mailer.sent).toHaveLength(mails);
});
