// A pair has one seat, however many katas it starts. Each kata's workspace has a session for it.
import { carrySeat, readSessionIfWhole } from '../../room/membership';
import type { RoomPort } from '../../room/port';
import { isSameRoom, type RoomSession } from '../../room/session';
import { attemptsBefore } from '../../workspace/node/attempts';
import { locateWorkspace } from '../../workspace/node/locate';
import { diskPort } from '../../room/node/client/disk-port';
import { readSession, removeSession, writeSession } from '../../room/node/client/session-file';
import type { ChosenWorkspace } from '../choose-workspace';
import { findSeatToCarry, seatedBeside } from '../joined';

export function portOf({ workspace, kata }: ChosenWorkspace): RoomPort {
  const { dir } = workspace;
  const findOthers = (): string[] => [
    ...new Set([...seatedBeside(dir), ...attemptsBefore(dir).map((it) => it.dir)]),
  ];
  return diskPort(workspace, kata, findOthers);
}

export function tieOf(dir: string | undefined): RoomSession | undefined {
  return dir === undefined
    ? undefined
    : readSessionIfWhole({ readSession: () => readSession(dir) });
}

/** The pair's session in that room, or in any. A folder that is named may be another pair's. */
export function findSeat(named: string | undefined, url?: string): RoomSession | undefined {
  const dir = locateWorkspace(named, undefined);
  const dirs = named === undefined ? [dir, ...seatedBeside(dir)] : [dir];
  return dirs
    .map(tieOf)
    .find((session) => session && (url === undefined || isSameRoom(session.url, url)));
}

/** Returns whether there was a seat beside the workspace to take over. */
export async function takeOverSeat(chosen: ChosenWorkspace): Promise<boolean> {
  const session = tieOf(findSeatToCarry(chosen));
  if (session) await carrySeat(portOf(chosen), session);
  return session !== undefined;
}

/** After a join or a leave in `dir`, does the same for the other workspaces that had its seat. */
export function keepOthersInStep(dir: string, old: RoomSession | undefined): void {
  const now = tieOf(dir);
  for (const other of seatedBeside(dir)) {
    const session = tieOf(other);
    if (!session || session.secret !== old?.secret) continue;
    if (now?.secret === session.secret)
      writeSession(other, { ...session, url: now.url, name: now.name });
    else removeSession(other);
  }
}
