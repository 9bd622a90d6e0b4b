import { compareRuns, mails } from './any-run';
import { stories } from './any-story';

it('mails any borrowers of one late loan each', () =>
  compareRuns(mails, stories({ oneLoanEach: true })));
