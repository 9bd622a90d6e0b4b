import { type CheckOptions, checkWork, type CoachPorts } from '../check';
import type { State } from '../../workspace/progress';
import { awaitsPrediction } from './predict';
import { applyTcr, type ConstrainedCheck } from './tcr';

export interface ConstraintOptions extends CheckOptions {
  /** Whether there is a learner to name the light, so that `predict` may hold it. */
  mayHold?: boolean;
  /** False where the learner only looks, so that `tcr` changes no file. */
  mayTakeBack?: boolean;
}

/** A check under the learner's constraints. Undefined when it waits for a prediction. */
export async function checkWithConstraints(
  ports: CoachPorts,
  state: State,
  { mayHold, mayTakeBack = true, ...options }: ConstraintOptions,
): Promise<ConstrainedCheck | undefined> {
  const isHeld = mayHold && !options.predicted && (await awaitsPrediction(ports.workspace, state));
  if (isHeld) return undefined;
  const check = await checkWork(ports, state, options);
  return mayTakeBack ? applyTcr(ports, state, check) : { check, said: [] };
}
