import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Chosen } from './choose-workspace';
import type { Options } from './options';

/** Asked before any of the room's code is loaded, so that practising alone costs nothing. */
export function isInRoom(workspaceDir: string): boolean {
  return existsSync(join(workspaceDir, '.kata', 'room.json'));
}

/** For a plain command that has printed its result. */
export async function reportRoom(options: Options, chosen: Chosen): Promise<void> {
  if (!isInRoom(chosen.workspace.dir)) return;
  await (await import('./watch/room.js')).visitRoom(options, chosen);
}
