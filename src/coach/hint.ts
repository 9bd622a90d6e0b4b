import { TERMINAL } from '../workspace/action-labels';
import { checkWork, type CoachPorts } from './check';
import { isUnder } from '../workspace/constraints';
import { noSteps } from '../workspace/course';
import type { Hint } from './instruction';
import { lastCheck, reusableCheck } from './last-check';
import { chooseMode } from './modes/choose-mode';
import type { State } from '../workspace/progress';

const RUN_FIRST = { level: 0, text: 'Run your tests first, so that the hint fits your code.' };

/** With `byLastCheck`, files edited since are not run. */
export async function giveHint(
  ports: CoachPorts,
  loaded: State,
  byLastCheck: boolean,
): Promise<Hint> {
  const { workspace, kata, labels = TERMINAL } = ports;
  const mode = chooseMode(kata, loaded.progress);
  if (!mode.hint) throw noSteps(kata, labels);
  const { project } = await workspace.read();
  // A hint about files that have not been run would give their light away.
  const mayRun = !byLastCheck && !isUnder('predict', loaded.progress);
  const isStale = mayRun && !reusableCheck(loaded, project, labels);
  const state = isStale ? (await checkWork(ports, loaded)).state : loaded;

  const instruction = lastCheck(state)?.instruction;
  if (!instruction) return RUN_FIRST;
  const { hint, progress } = mode.hint(instruction, project, state.progress);
  await workspace.store({ ...state, progress });
  return hint;
}
