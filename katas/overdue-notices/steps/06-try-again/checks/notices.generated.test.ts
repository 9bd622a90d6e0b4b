import { compareRuns, mails, order, records } from './any-run';
import { lateOrNot, once, recentOrNot, stories } from './any-story';

// Borrowers may still be mailed side by side, so the order is that of one borrower's mail.
it('sleeps between two tries', () =>
  compareRuns(order, stories({ borrowers: 1, failing: once }), 20));

it('gets any mail through that fails once', () =>
  compareRuns(mails, stories({ due: lateOrNot, noticed: recentOrNot, failing: once })));

it('records a notice that went at the second try', () =>
  compareRuns(records, stories({ failing: once }), 30));
