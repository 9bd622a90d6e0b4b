import { setUp } from '../test/set-up';

it.each([2001, 2999])(
  'mails a loan that is 1 ms late in %i, and not one due in 1 ms',
  async (year) => {
    const now = Date.UTC(year, 5, 15, 12);
    const { notices, clock, mailer } = setUp([
      { borrower: 'c@example.org', title: 'Middlemarch', due: new Date(now + 1) },
      { borrower: 'd@example.org', title: 'Walden', due: new Date(now - 1) },
    ]);
    clock.time = new Date(now);

    await notices.run();

    expect(mailer.sent).toEqual([{ to: 'd@example.org', text: 'Please return: Walden' }]);
  },
);
