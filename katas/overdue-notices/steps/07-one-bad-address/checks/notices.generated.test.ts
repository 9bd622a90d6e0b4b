import { compareRuns, mails, order } from './any-run';
import { lateOrNot, onceOrMore, recentOrNot, stories } from './any-story';

it('mails the others, whoever fails', () =>
  compareRuns(mails, stories({ due: lateOrNot, noticed: recentOrNot, failing: onceOrMore })));

it('takes any borrowers in turn', () => compareRuns(order, stories({ failing: onceOrMore })));
