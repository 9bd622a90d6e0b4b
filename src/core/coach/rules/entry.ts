// What a check adds to the history: a new light, a note of new progress, or nothing.
import { isProgram } from '../../paths';
import type { Work } from '../../ports';
import { hashProject } from '../../project';
import { type Light, runSize } from '../../verdict';
import { lastCheck } from '../last-check';
import type { NewEntry, State } from '../progress';
import { type Decision, toTell } from './decide';
import { tallyAfter } from './tally';

const LIGHTS_KEPT = 30;

export function entryFor(
  decision: Decision,
  { project, tree }: Work,
  state: State,
  stepNumber: number | null,
  predicted?: Light,
): NewEntry | undefined {
  const { progress } = decision;
  const { verdict, advice } = toTell(decision);
  const isUntouched =
    ![...tree.keys()].some(isProgram) &&
    progress.lights.length === 0 &&
    verdict.cause === 'no-tests';
  const wasSeen = lastCheck(state, hashProject(project))?.verdict.light === verdict.light;
  const entry = { stepNumber, run: { light: verdict.light, ...runSize(verdict) }, advice };
  if (!isUntouched && !wasSeen) {
    const lights = [...progress.lights, verdict.light].slice(-LIGHTS_KEPT);
    const tally = tallyAfter(progress, verdict.light, predicted);
    return { event: 'check', ...entry, predicted, progress: { ...progress, lights, tally } };
  }
  const isSame = JSON.stringify(progress) === JSON.stringify(state.progress);
  return isSame ? undefined : { event: 'note', ...entry, progress };
}
