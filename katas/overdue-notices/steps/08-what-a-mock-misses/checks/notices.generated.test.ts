import { compareRuns, mails, order, records } from './any-run';
import { anyTimeLater, lateOrNot, onceOrMore, recentOrNot, stories } from './any-story';

const mixed = { due: lateOrNot, noticed: recentOrNot };
const failing = onceOrMore;

it('mails for any loans and notices', () => compareRuns(mails, stories(mixed)));

it('records only what has gone', () => compareRuns(records, stories({ ...mixed, failing }), 40));

it('mails in any runs, whoever fails', () =>
  compareRuns(mails, stories({ ...mixed, failing, runAgain: anyTimeLater }), 40));

it('takes any borrowers in turn', () => compareRuns(order, stories({ failing }), 40));
