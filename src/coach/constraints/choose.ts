import type { CoachPorts } from '../check';
import { stepNumberOf } from '../../workspace/course';
import { requirePart } from '../../runner/part';
import { lastCheck } from '../last-check';
import type { Turns } from '../../workspace/turns';
import type { Progress, State } from '../../workspace/progress';
import { type Constraint, CONSTRAINTS, isUnder } from '../../workspace/constraints';
import { setRollbackPoint } from './tcr';

/** From now on these constraints hold, and no others. The files are saved, and not run. */
export async function chooseConstraints(
  ports: CoachPorts,
  before: State,
  chosen: Constraint[],
): Promise<State> {
  const constraints = CONSTRAINTS.filter((it) => chosen.includes(it));
  if (constraints.join() === (before.progress.constraints ?? []).join()) return before;
  // A red that was there before ping-pong was taken up is not the next person's.
  const isDue = lastCheck(before)?.instruction?.action === 'make-pass';
  const turns =
    isDue && constraints.includes('ping-pong')
      ? { ...before.progress.turns, hasPassed: true }
      : before.progress.turns;
  const state = await note(ports, before, { constraints, turns });
  // What was written before tcr was taken up is not its to take back.
  return isUnder('tcr', before.progress) ? state : setRollbackPoint(ports.workspace, state);
}

/** What `chosen` leaves out stays as it is. */
export async function chooseTurns(ports: CoachPorts, before: State, chosen: Turns): Promise<State> {
  const { turns: old = {} } = before.progress;
  const turns = { ...old, ...chosen };
  return JSON.stringify(turns) === JSON.stringify(old) ? before : note(ports, before, { turns });
}

export async function chooseTarget(
  ports: CoachPorts,
  before: State,
  target?: string,
): Promise<State> {
  if (target === before.progress.target) return before;
  if (target) requirePart(target, (await ports.workspace.read()).project);
  // The last check was of other tests, and the green of one part is no green of another.
  const forgotten = before.progress.target ? { lastGreen: null, green: undefined } : {};
  return note(ports, { ...before, last: undefined }, { target, ...forgotten });
}

async function note(
  { workspace, kata }: CoachPorts,
  before: State,
  changes: Partial<Progress>,
): Promise<State> {
  const progress = { ...before.progress, ...changes };
  const stepNumber = stepNumberOf(kata, progress);
  const { tree } = await workspace.read();
  const noted = await workspace.record(before, { event: 'note', stepNumber, progress }, tree);
  const state = { ...noted, last: before.last };
  await workspace.store(state);
  return state;
}
