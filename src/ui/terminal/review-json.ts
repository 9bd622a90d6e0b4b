import type { Review } from '../../review/rhythm';
import { linesChanged, type Run } from '../../review/run';

/** A review for scripts: all but the code. */
export function reviewJson({ runs, attempts, ...review }: Review): object {
  return {
    runs: runs.map(runJson),
    runner: runs.findLast(({ runner }) => runner)?.runner ?? 'workbook',
    ...review,
    attempts: attempts?.map(({ name, review: earlier }) => ({ name, ...reviewJson(earlier) })),
  };
}

function runJson(run: Run): object {
  const { commit, light, time, subject, trouble, failure, predicted, move, tests, driver } = run;
  const change = { files: run.changes.map(({ file }) => file), lines: linesChanged(run) };
  return {
    commit,
    light,
    time,
    subject,
    trouble,
    failure,
    predicted,
    move,
    tests,
    driver,
    ...change,
  };
}
