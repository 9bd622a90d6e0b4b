import type { Review } from '../../review/rhythm';
import { linesChanged, type Run } from '../../review/run';

/** A review for scripts: all but the code. */
export function reviewJson({ runs, attempts, ...review }: Review): object {
  return {
    runs: runs.map(runJson),
    ...review,
    attempts: attempts?.map(({ name, review: earlier }) => ({ name, ...reviewJson(earlier) })),
  };
}

function runJson(run: Run): object {
  const { commit, light, time, subject, trouble, failure, predicted, move, tests, changes } = run;
  const files = changes.map(({ file }) => file);
  const lines = linesChanged(run);
  return { commit, light, time, subject, trouble, failure, predicted, move, tests, files, lines };
}
