// What a learner can read for help: a hint, the lesson, and our code beside theirs.
import { besideOurs, besideSolution, type Comparison } from '../kata/changes';
import { readLesson } from '../kata/contents';
import { lastPhase } from '../kata/kata';
import { readOpenKata, readOpenStatement } from '../kata/open/open-kata';
import { type Check, checkWork, type Setting } from './check';
import { isUnder } from './constraints/constraints';
import { isOpen, requireCourse } from './course';
import { reusableCheck } from './last-check';
import type { State } from './progress';
import { type Hint, nextHint } from './rules/hint';
import { openHint } from './rules/open-task';
import { TERMINAL } from './ways';

export async function giveHint(
  setting: Setting,
  loaded: State,
  byLastCheck: boolean,
): Promise<Hint> {
  const { workspace, kata, ways = TERMINAL } = setting;
  // A hint about files that have not been run would give their light away.
  const mayRun = kata && !byLastCheck && !isUnder('predict', loaded.progress);
  const isStale = mayRun && !reusableCheck(loaded, (await workspace.read()).project);
  const state = isStale ? (await checkWork(setting, loaded, { isSilent: true })).state : loaded;
  const { progress } = state;
  if (isOpen(kata, progress)) return openHint(progress, ways);
  const { hint, visit } = nextHint(requireCourse(setting, progress), progress.visit, ways);
  await workspace.store({ ...state, progress: { ...progress, visit } });
  return hint;
}

export function lessonFor(setting: Setting, { progress }: State): string {
  const { kata } = setting;
  if (kata && isOpen(kata, progress)) return readOpenStatement(kata);
  return readLesson(requireCourse(setting, progress).step);
}

/** At the last step that the learner left, or once open practice is finished. Before that there is none. */
export function comparisonFor(setting: Setting, { state, project }: Check): Comparison | undefined {
  const { progress } = state;
  if (setting.kata && isOpen(setting.kata, progress)) {
    const { solution } = readOpenKata(setting.kata);
    return progress.finished ? besideSolution(project, solution) : undefined;
  }
  const { kata, step } = requireCourse(setting, progress);
  const left = progress.finished ? step : kata.steps[step.number - 2];
  return left && besideOurs(project, left, lastPhase(left));
}
