// What a check adds to the history: a new light, a note of new progress, or nothing.
import { isProgram } from '../common/paths';
import type { Work } from '../workspace/workspace';
import { hashProject } from '../runner/project';
import { sizeOfRun } from '../runner/run-size';
import type { Light } from '../runner/verdict';
import { lastCheck } from './last-check';
import type { NewEntry, Progress, State } from '../workspace/progress';
import { turnOf } from '../workspace/turns';
import type { CheckResult } from './report';
import { tallyAfter } from './tally';

const LIGHTS_KEPT = 30;

export function entryFor(
  { progress, checked }: { progress: Progress; checked: CheckResult },
  { project, tree }: Work,
  state: State,
  stepNumber: number | null,
  predicted?: Light,
): NewEntry | undefined {
  const { verdict, advice } = checked;
  const isUntouched =
    ![...tree.keys()].some(isProgram) &&
    progress.lights.length === 0 &&
    verdict.cause === 'no-tests';
  const wasSeen =
    state.last?.hash === hashProject(project) && lastCheck(state)?.verdict.light === verdict.light;
  const entry = {
    stepNumber,
    run: { light: verdict.light, ...sizeOfRun(project, verdict) },
    advice,
  };
  if (!isUntouched && !wasSeen) {
    const lights = [...progress.lights, verdict.light].slice(-LIGHTS_KEPT);
    const tally = tallyAfter(progress, verdict.light, predicted);
    const { driver } = turnOf(state.progress) ?? {};
    return {
      event: 'check',
      ...entry,
      predicted,
      driver,
      progress: { ...progress, lights, tally },
    };
  }
  const isSame = JSON.stringify(progress) === JSON.stringify(state.progress);
  return isSame ? undefined : { event: 'note', ...entry, progress };
}
