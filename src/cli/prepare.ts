// Which workspace `kata start` means, made if it is not there.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KataError } from '../common/errors';
import type { Kata } from '../kata/kata';
import { readOpenKata } from '../kata/open/open-kata';
import { shortPath } from '../node/disk';
import { findKata } from '../kata/node/catalogue';
import { isAdopted } from '../workspace/node/adopt';
import { addAttempt, folderAfter, hasOurName } from '../workspace/node/attempts';
import { ensureWorkspace, rememberKata } from '../workspace/node/create';
import { kataOf } from '../workspace/node/kata-of';
import {
  checkHolds,
  locateAdopted,
  locateOpenWorkspace,
  locateWorkspace,
  openWorkspace,
} from '../workspace/node/locate';
import { chooseKata } from './choose-kata';
import type { ChosenWorkspace } from './choose-workspace';
import { isInRoom } from './joined';
import type { Options } from './options';
import { tell } from '../ui/terminal/tell';

export interface PrepareOptions extends Options {
  free?: boolean;
  open?: boolean;
  again?: boolean;
  adopt?: boolean;
}

/** Makes the workspace, or finds it again. */
export async function prepare(options: PrepareOptions): Promise<ChosenWorkspace> {
  checkFlags(options);
  if (options.again) return startAgain(options);
  const given = options.adopt ? locateAdopted(options.workspace) : options.workspace;
  const isAsked = options.kata !== undefined || options.open;
  const asked = isAsked ? chooseKata({ ...options, workspace: given }) : undefined;
  // A kata without requirements is refused before a folder is made for it.
  const open = asked && options.open ? readOpenKata(asked) : undefined;
  const subject = options.free ? null : asked?.name;
  const dir = open ? locateOpenWorkspace(given, open.kata.name) : locateWorkspace(given, subject);
  checkHolds(dir, subject);
  const choose = (): Kata | undefined =>
    options.free || options.adopt ? asked : (asked ?? findKata());
  const workspace = await ensureWorkspace(dir, choose, options);
  if (asked) await rememberKata(workspace, asked);
  return { workspace, kata: kataOf(workspace.peek()!, dir) };
}

async function startAgain(options: PrepareOptions): Promise<ChosenWorkspace> {
  const asked = options.kata === undefined ? undefined : findKata(options.kata);
  const old = openWorkspace(options.workspace, options.free ? null : asked?.name);
  const progress = old.peek();
  const kata = asked ?? (progress ? kataOf(progress, old.dir) : findKata());
  if (!kata && (options.open || isAdopted(old.dir))) {
    throw new KataError(
      `${shortPath(old.dir)} has no kata to start again. Nothing was changed.`,
      'Run `kata list` to pick one.',
    );
  }
  if (kata && options.open) readOpenKata(kata);

  const subject = kata?.name ?? 'free';
  // Open practice beside the steps was an attempt too.
  const open = join(dirname(old.dir), `workspace-${subject}-open`);
  if (hasOurName(old.dir) && existsSync(join(open, '.kata'))) addAttempt(old.dir, open);
  const workspace = await ensureWorkspace(folderAfter(old.dir, subject), () => kata, options);
  addAttempt(old.dir, workspace.dir);
  // A folder with one of our names takes over the seat beside it by itself.
  if (!hasOurName(old.dir) && isInRoom(old.dir)) await carrySeatFrom(old.dir, { workspace, kata });
  tell(`the new attempt is in ${shortPath(workspace.dir)}. The old one stays as it is.`);
  return { workspace, kata };
}

async function carrySeatFrom(dir: string, chosen: ChosenWorkspace): Promise<void> {
  const { portOf, tieOf } = await import('./room/seat.js');
  const { carrySeat } = await import('../room/membership.js');
  const session = tieOf(dir);
  if (session) await carrySeat(portOf(chosen), session);
}

function checkFlags({ free, kata, open, again, adopt }: PrepareOptions): void {
  const clash =
    free && (kata !== undefined || open)
      ? `--free has no kata, so it cannot go with ${open ? '--open' : '--kata'}.`
      : again && adopt && '--again makes a new folder, so it cannot go with --adopt.';
  if (clash) throw new KataError(clash, 'Leave one of them out.');
}
