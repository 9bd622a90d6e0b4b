import { compareRuns, mails } from './any-run';
import { lateOrNot, stories } from './any-story';

it('mails only the late among any loans', () =>
  compareRuns(mails, stories({ due: lateOrNot, oneLoanEach: true })));
