import { compareRuns, mails } from './any-run';
import { lateOrNot, stories } from './any-story';

it('lists the late titles among any loans', () => compareRuns(mails, stories({ due: lateOrNot })));
