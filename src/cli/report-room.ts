import type { Chosen } from './choose-workspace';
import { hasSeatAround } from './joined';
import type { Options } from './options';

/** For a plain command that has printed its result. */
export async function reportRoom(options: Options, chosen: Chosen): Promise<void> {
  if (!hasSeatAround(chosen)) return;
  await (await import('./room/visit.js')).visitRoom(options, chosen);
}
