// Free practice: a problem of the learner's own, with nothing of ours to compare it with.
import type { ActionLabels } from '../../workspace/action-labels';
import { noSteps } from '../../workspace/course';
import { toFacts } from '../evidence/facts';
import { askAboutLastGreen } from '../evidence/gather';
import type { PracticeMode } from './mode';

export function freePractice(labels: ActionLabels): PracticeMode {
  const refuse = (): never => {
    throw noSteps(undefined, labels);
  };
  return {
    async examine(context, verdict, progress) {
      const lastGreen = await askAboutLastGreen(context, verdict, progress);
      return toFacts({ verdict, ...lastGreen }, context.work);
    },
    remember: (_facts, progress) => progress,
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
    missing: refuse,
    hint: refuse,
    lesson: refuse,
    comparison: refuse,
  };
}
