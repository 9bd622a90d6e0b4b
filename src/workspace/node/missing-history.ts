// git ignores .kata/, so a clone lacks it, `git clean -x` deletes it and `git stash --all` takes it away.
import { existsSync } from 'node:fs';
import { KataError } from '../../common/errors';
import { shortPath } from '../../node/disk';
import { findStashWith } from '../../git/node/stash';
import { stateFile } from './state-file';

export const NEW_HISTORY =
  'A new history begins here, since .kata/ holds none, as after a clone or `git clean -x`. ' +
  'Your step, your constraints and the files that are here are kept. ' +
  'Earlier saves and lights, and a seat in a room, are not.';

/** Call it before any write. git refuses to pop a stash over files that have been made anew. */
export function refuseIfStashed(dir: string): void {
  const file = stateFile(dir);
  const stash = existsSync(file) ? undefined : findStashWith(file);
  if (!stash) return;
  throw new KataError(
    `your history is in git's ${stash}, since \`git stash --all\` takes .kata/ too.`,
    `Run \`git stash pop "${stash}"\` to go on. If you need nothing in that stash, drop it instead.`,
  );
}

/** For a command that has loaded the state. To write on would leave a history without its start. */
export function refuseIfRemoved(dir: string): void {
  if (existsSync(stateFile(dir))) return;
  refuseIfStashed(dir);
  throw new KataError(
    `${shortPath(stateFile(dir))} was removed while this command ran.`,
    'Run `kata status` to see where you are.',
  );
}
