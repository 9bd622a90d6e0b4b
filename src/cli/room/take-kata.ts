// Which kata a pair that joins is to practise, and where.
import { existsSync } from 'node:fs';
import type { RoomKata } from '../../room/protocol';
import { listKatas } from '../../kata/node/catalogue';
import { isVacant } from '../../node/vacant';
import { locateWorkspace } from '../../workspace/node/locate';
import { DiskWorkspace, isWorkspace } from '../../workspace/node/workspace';
import { fetchKata, placeOfKata, writeKata } from '../../room/node/client/room-kata';
import { canAsk, type Options } from '../options';
import { plain, print } from '../../ui/terminal/output';
import { wrap } from '../../ui/terminal/wrap';
import { ask } from './ask';

/** What to give `prepare`. */
export type KataChoice = Pick<Options, 'kata' | 'workspace'>;

interface TakeOptions extends Options {
  yes?: boolean;
  /** Whether the kata may get a folder of its own, when the one that was named holds another. */
  mayMove?: boolean;
}

export const RIGHTS =
  'Its tests will run on this computer with your rights: they can read and change your files.';

/** Undefined when the pair does not take the room's kata. */
export async function takeRoomKata(
  options: TakeOptions,
  url: string,
  { name, title, isOwn }: RoomKata,
): Promise<KataChoice | undefined> {
  const named = locateWorkspace(options.workspace, name);
  const workspace =
    options.mayMove && !canHold(named, name) ? locateWorkspace(undefined, name) : named;
  if (!canHold(workspace, name)) return undefined;
  if (!isOwn && listKatas().some((kata) => kata.name === name)) return { kata: name, workspace };
  if (!options.yes && !canAsk(options)) return undefined;

  const files = await fetchKata(url, name);
  const place = placeOfKata(workspace, files);
  // What is there already was agreed to.
  if (!existsSync(place)) {
    const warning = wrap(
      plain(`The room's kata, ${title}, comes from the teacher's machine. ${RIGHTS}`),
    );
    if (options.json) process.stderr.write(`${warning.join('\n')}\n`);
    else print(...warning);
    if (!options.yes && !/^y(es)?$/i.test(await ask('Take it? (y/N) '))) return undefined;
    writeKata(place, files);
  }
  return { kata: place, workspace };
}

/** A folder that was named with --workspace may be for something else. */
function canHold(dir: string, name: string): boolean {
  if (!isWorkspace(dir)) return isVacant(dir, ['.kata']);
  const progress = new DiskWorkspace(dir).peek();
  return !progress || progress.kata?.name === name;
}
