// Free practice: a problem of the learner's own, with nothing of ours to compare it with.
import { skippedTests } from '../../runner/verdict';
import { testsNeverRed } from '../constraints/test-first';
import { toFacts } from '../evidence/facts';
import { compareWithLastGreen } from '../evidence/gather';
import type { PracticeMode } from './mode';

export const freePractice: PracticeMode = {
  examine: async (context, verdict, progress) => ({
    ...toFacts({ verdict }, context.work),
    ...(await compareWithLastGreen(context, verdict, progress)),
  }),
  remember(facts, progress) {
    const skipped =
      progress.lights.length === 0 ? skippedTests(facts.verdict).map(({ name }) => name) : [];
    const { skippedAtStart = skipped } = progress.visit;
    const neverRed = testsNeverRed(facts, progress);
    return { ...progress, visit: { ...progress.visit, skippedAtStart, neverRed } };
  },
  testToWrite({ facts, progress }) {
    if (facts.verdict.light !== 'green')
      return {
        due: 'Write a test that fails',
        text: 'Write one small test for something that the code cannot do yet.',
      };
    const [name] = progress.visit.neverRed ?? [];
    return name === undefined
      ? undefined
      : {
          due: 'See your test fail',
          text: `"${name}" has never been red. Break the code that it tests for a moment, and see it fail. Then put the code back.`,
        };
  },
  tidying: () => ({
    due: 'Tidy up, then choose a test',
    text: 'Tidy the code and the tests, if they need it. Then test something that the code cannot do yet.',
  }),
};
