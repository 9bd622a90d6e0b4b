import { compareRuns, mails, order, records } from './any-run';
import { anyTimeLater, lateOrNot, once, onceOrMore, recentOrNot, stories } from './any-story';

const mixed = { due: lateOrNot, noticed: recentOrNot };
const failing = onceOrMore;

it('not-late: any loans, late or not', () => compareRuns(mails, stories({ due: lateOrNot })));

it('everyone: any borrowers, in turn', () => compareRuns(order, stories(), 20));

it('next-day: any notices and later runs', () =>
  compareRuns(mails, stories({ ...mixed, runAgain: anyTimeLater })));

it('retry: any mail that fails once', () =>
  compareRuns(mails, stories({ ...mixed, failing: once }), 30));

it('wait: any failures, in turn', () => compareRuns(order, stories({ failing }), 40));

it('recorded: any notices, whoever fails', () =>
  compareRuns(records, stories({ ...mixed, failing }), 40));

it('unsent: any runs, whoever fails', () =>
  compareRuns(mails, stories({ ...mixed, failing, runAgain: anyTimeLater }), 40));
