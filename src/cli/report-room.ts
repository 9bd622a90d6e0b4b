import type { ChosenWorkspace } from './choose-workspace';
import { hasSeatAround } from './joined';
import type { Options } from './options';

/** For a plain command that has printed its result. */
export async function reportRoom(options: Options, chosen: ChosenWorkspace): Promise<void> {
  if (!hasSeatAround(chosen)) return;
  await (await import('./room/send-once.js')).sendOnce(options, chosen);
}
