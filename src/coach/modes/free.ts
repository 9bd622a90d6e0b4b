// Free practice: a problem of the learner's own, with nothing of ours to compare it with.
import { toFacts } from '../evidence/facts';
import { compareWithLastGreen } from '../evidence/gather';
import type { PracticeMode } from './mode';

export const freePractice: PracticeMode = {
  examine: async (context, verdict, progress) => ({
    ...toFacts({ verdict }, context.work),
    ...(await compareWithLastGreen(context, verdict, progress)),
  }),
  testToWrite: ({ facts }) =>
    facts.verdict.light === 'green'
      ? undefined
      : {
          due: 'Write a test that fails',
          text: 'Write one small test for something that the code cannot do yet.',
        },
  tidying: () => ({
    due: 'Tidy up, then choose a test',
    text: 'Tidy the code and the tests, if they need it. Then test something that the code cannot do yet.',
  }),
};
