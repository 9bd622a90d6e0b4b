// Asked before any of the room's code is loaded, so that practising alone costs nothing.
import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../common/errors';
import { ancestors, listNames } from '../node/disk';
import type { ChosenWorkspace } from './choose-workspace';

/** A seat that has not been used for this long is left where it is: that workshop is over. */
const SEAT_KEEPS_MS = 12 * 3600_000;

export function isInRoom(workspaceDir: string): boolean {
  return tiedAt(workspaceDir) !== undefined;
}

/** Whether the workspace has a seat in a room, or may take over one of the same pair's. */
export function hasSeatAround(chosen: ChosenWorkspace): boolean {
  return isInRoom(chosen.workspace.dir) || findSeatToCarry(chosen) !== undefined;
}

/**
 * The workspace whose seat this one takes over. Only a folder that `kata start` named for a kata
 * does that, so that no project of a learner's own is sent to a room unasked.
 */
export function findSeatToCarry({ workspace: { dir }, kata }: ChosenWorkspace): string | undefined {
  const name = basename(dir);
  const isOurs = name === 'workspace' || name.startsWith(`workspace-${kata?.name ?? 'free'}`);
  if (!isOurs || isInRoom(dir)) return undefined;
  const [newest] = seatedBeside(dir).sort((a, b) => tiedAt(b)! - tiedAt(a)!);
  return newest && Date.now() - tiedAt(newest)! < SEAT_KEEPS_MS ? newest : undefined;
}

/** The learner's other workspaces in the same folder that are in a room. */
export function seatedBeside(dir: string): string[] {
  const parent = dirname(dir);
  const named = namesIn(parent).filter((name) => /^workspace(-|$)/.test(name));
  const around = ancestors(process.cwd()).filter((it) => dirname(it) === parent);
  const all = new Set([...named.map((name) => join(parent, name)), ...around]);
  return [...all].filter((other) => other !== dir && isInRoom(other));
}

function tiedAt(dir: string): number | undefined {
  return unlessClosed(() => statSync(join(dir, '.kata', 'room.json')).mtimeMs);
}

function namesIn(dir: string): string[] {
  return unlessClosed(() => listNames(dir)) ?? [];
}

/** The folders around a workspace may be missing, or someone else's. */
function unlessClosed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error)) return undefined;
    throw error;
  }
}
