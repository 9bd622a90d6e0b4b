// A follower keeps the driver's work as an attempt of their own, so that they can go on with it.
import type { Replica } from '../../../room/sharing/replica';
import { hasUnsharedWork } from '../../../room/sharing/unshared-work';
import { History } from '../../../workspace/history';
import type { State } from '../../../workspace/progress';
import type { OpenKata } from '../open-kata';
import { keepLateWork } from './late-work';
import { sessionName } from './port';
import { changePairing, readPairing, writeSession } from './stored';

/** Notes that the attempt in hand may get work that the others do not have. */
export function noteDriven(app: OpenKata): void {
  const { number, workspace } = app.practice;
  note(keyOf(app, workspace.history, workspace.state), number, true);
}

/** For someone who has lost the keyboard. What they have not sent by now is not the seat's work. */
export function forgetWhatWasSent(app: OpenKata): void {
  for (const { number } of app.attempts.records) writeSession(sessionName(app, number));
}

/** Shows the driver's work, in the attempt that holds that history. */
export async function showDriversWork(app: OpenKata, replica: Replica): Promise<void> {
  const {
    tree,
    screen: { state, view, cursor },
  } = replica;
  const key = keyOf(app, replica.history, state!);
  const { number, wasDriven } = knownAttempt(app, key) ?? (await addAttempt(app, replica, key));
  if (app.practice.number !== number) await app.take(number);
  const { practice, editors } = app;
  const { workspace } = practice;

  if (wasDriven || state !== workspace.state) {
    const shared = { entries: replica.history.entries(state!.head), tree };
    const own = { entries: await workspace.entries(), tree: wasDriven ? workspace.tree : tree };
    if (hasUnsharedWork(own, shared)) await keepLateWork(app, wasDriven);
    if (wasDriven) note(key, number, false);
    replica.copyInto(workspace.history, state!.head);
  }
  workspace.adopt(state!, tree);
  practice.showDriver(view);
  editors.showCaret(cursor);
}

function knownAttempt(
  { attempts }: OpenKata,
  key: string,
): { number: number; wasDriven: boolean } | undefined {
  const known = readPairing()?.attempts[key];
  return attempts.records.some(({ number }) => number === known?.number) ? known : undefined;
}

async function addAttempt(
  { attempts }: OpenKata,
  replica: Replica,
  key: string,
): Promise<{ number: number; wasDriven: boolean }> {
  const [history, state, tree] = [new History(new Map()), replica.screen.state!, replica.tree];
  replica.copyInto(history, state.head);
  const number = await attempts.add({ history, state, tree });
  note(key, number, false);
  return { number, wasDriven: false };
}

function note(key: string, number: number, wasDriven: boolean): void {
  changePairing({ attempts: { ...readPairing()?.attempts, [key]: { number, wasDriven } } });
}

function keyOf({ kata }: OpenKata, history: History, { head }: State): string {
  return `${kata.name} ${history.entries(head)[0]!.id}`;
}
