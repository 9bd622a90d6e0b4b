// What a learner can read for help: a hint, the lesson, and our code beside theirs.
import { besideOurs, besideSolution, type Comparison } from '../kata/changes';
import { readLesson } from '../kata/contents';
import { lastPhase } from '../kata/kata';
import { readOpenKata, readOpenStatement } from '../kata/open/open-kata';
import { type Check, checkWork, type CoachPorts } from './check';
import { isUnder } from './constraints/constraints';
import { isOpen, requireCourse } from './course';
import { reusableCheck } from './last-check';
import type { State } from './progress';
import { type Hint, nextHint } from './rules/hint';
import { openHint } from './rules/open-task';
import { TERMINAL } from './action-labels';

export async function giveHint(
  ports: CoachPorts,
  loaded: State,
  byLastCheck: boolean,
): Promise<Hint> {
  const { workspace, kata, labels = TERMINAL } = ports;
  // A hint about files that have not been run would give their light away.
  const mayRun = kata && !byLastCheck && !isUnder('predict', loaded.progress);
  const isStale = mayRun && !reusableCheck(loaded, (await workspace.read()).project);
  const state = isStale ? (await checkWork(ports, loaded, { isSilent: true })).state : loaded;
  const { progress } = state;
  if (isOpen(kata, progress)) return openHint(progress, labels);
  const { hint, visit } = nextHint(requireCourse(ports, progress), progress.visit, labels);
  await workspace.store({ ...state, progress: { ...progress, visit } });
  return hint;
}

export function lessonFor(ports: CoachPorts, { progress }: State): string {
  const { kata } = ports;
  if (kata && isOpen(kata, progress)) return readOpenStatement(kata);
  return readLesson(requireCourse(ports, progress).step);
}

/** At the last step that the learner left, or once open practice is finished. Before that there is none. */
export function comparisonFor(
  ports: CoachPorts,
  { state, project }: Check,
): Comparison | undefined {
  const { progress } = state;
  if (ports.kata && isOpen(ports.kata, progress)) {
    const { solution } = readOpenKata(ports.kata);
    return progress.finished ? besideSolution(project, solution) : undefined;
  }
  const { kata, step } = requireCourse(ports, progress);
  const left = progress.finished ? step : kata.steps[step.number - 2];
  return left && besideOurs(project, left, lastPhase(left));
}
