// A pair has one seat, however many katas it starts. Each kata's workspace has a tie to it.
import { carrySeat, readSoundTie } from '../../room/membership';
import type { RoomPort } from '../../room/port';
import { isSameRoom, type Tie } from '../../room/tie';
import { locateWorkspace } from '../../workspace/node/locate';
import { diskPort } from '../../room/node/client/disk-port';
import { readTie, removeTie, writeTie } from '../../room/node/client/tie-file';
import type { Chosen } from '../choose-workspace';
import { findSeatToCarry, seatedBeside } from '../joined';

export function portOf({ workspace, kata }: Chosen): RoomPort {
  return diskPort(workspace, kata);
}

export function tieOf(dir: string | undefined): Tie | undefined {
  return dir === undefined ? undefined : readSoundTie({ readTie: () => readTie(dir) });
}

/** The pair's tie to that room, or to any. A folder that is named may be another pair's. */
export function findSeat(named: string | undefined, url?: string): Tie | undefined {
  const dir = locateWorkspace(named, undefined);
  const dirs = named === undefined ? [dir, ...seatedBeside(dir)] : [dir];
  return dirs.map(tieOf).find((tie) => tie && (url === undefined || isSameRoom(tie.url, url)));
}

/** Returns whether there was a seat beside the workspace to take over. */
export async function takeOverSeat(chosen: Chosen): Promise<boolean> {
  const tie = tieOf(findSeatToCarry(chosen));
  if (tie) await carrySeat(portOf(chosen), tie);
  return tie !== undefined;
}

/** After a join or a leave in `dir`, does the same for the other workspaces that had its seat. */
export function keepOthersInStep(dir: string, old: Tie | undefined): void {
  const now = tieOf(dir);
  for (const other of seatedBeside(dir)) {
    const tie = tieOf(other);
    if (!tie || tie.secret !== old?.secret) continue;
    if (now?.secret === tie.secret) writeTie(other, { ...tie, url: now.url, name: now.name });
    else removeTie(other);
  }
}
