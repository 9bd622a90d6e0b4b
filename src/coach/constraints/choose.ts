import type { CoachPorts } from '../check';
import { stepNumberOf } from '../../workspace/course';
import type { State } from '../../workspace/progress';
import { type Constraint, CONSTRAINTS, isUnder } from '../../workspace/constraints';
import { setRollbackPoint } from './tcr';

/** From now on these constraints hold, and no others. The files are saved, and not run. */
export async function chooseConstraints(
  { workspace, kata }: CoachPorts,
  before: State,
  chosen: Constraint[],
): Promise<State> {
  const constraints = CONSTRAINTS.filter((it) => chosen.includes(it));
  if (constraints.join() === (before.progress.constraints ?? []).join()) return before;
  const progress = { ...before.progress, constraints };
  const stepNumber = stepNumberOf(kata, progress);
  const { tree } = await workspace.read();
  const noted = await workspace.record(before, { event: 'note', stepNumber, progress }, tree);
  const state = { ...noted, last: before.last };
  await workspace.store(state);
  // What was written before tcr was taken up is not its to take back.
  return isUnder('tcr', before.progress) ? state : setRollbackPoint(workspace, state);
}
