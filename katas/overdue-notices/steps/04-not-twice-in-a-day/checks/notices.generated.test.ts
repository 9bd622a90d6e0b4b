import { compareRuns, mails, records } from './any-run';
import { lateOrNot, recent, stories, withinADay } from './any-story';

it('records any notices', () => compareRuns(records, stories({ due: lateOrNot }), 30));

it('passes over any recent notices', () =>
  compareRuns(mails, stories({ due: lateOrNot, noticed: recent })));

it('mails nobody twice in a day', () =>
  compareRuns(mails, stories({ due: lateOrNot, runAgain: withinADay }), 30));
