import { type CheckOptions, checkWork, type Setting } from '../check';
import type { State } from '../progress';
import { awaitsPrediction } from './predict';
import { applyTcr, type Played } from './tcr';

export interface PlayOptions extends CheckOptions {
  /** Whether there is a learner to name the light, so that `predict` may hold it. */
  mayHold?: boolean;
  /** False where the learner only looks, so that `tcr` changes no file. */
  mayTakeBack?: boolean;
}

/** A check under the learner's constraints. Undefined when it waits for a prediction. */
export async function play(
  setting: Setting,
  state: State,
  { mayHold, mayTakeBack = true, ...options }: PlayOptions,
): Promise<Played | undefined> {
  const isHeld =
    mayHold && !options.predicted && (await awaitsPrediction(setting.workspace, state));
  if (isHeld) return undefined;
  const check = await checkWork(setting, state, options);
  return mayTakeBack ? applyTcr(setting, state, check) : { check, said: [] };
}
