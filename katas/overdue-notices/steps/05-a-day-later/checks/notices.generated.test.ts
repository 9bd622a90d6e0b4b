import { compareRuns, mails } from './any-run';
import { anyTimeLater, lateOrNot, recentOrNot, stories } from './any-story';

it('counts 24 hours from any notice', () =>
  compareRuns(mails, stories({ due: lateOrNot, noticed: recentOrNot })));

it('counts from the last notice in any runs', () =>
  compareRuns(mails, stories({ due: lateOrNot, noticed: recentOrNot, runAgain: anyTimeLater })));
