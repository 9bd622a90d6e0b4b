import { join } from 'node:path';
import { git } from './commands';
import { folder } from './folders';
import { practice, practiceIn } from './practice';

export function commitAll(dir) {
  git(dir, 'add', '--all');
  git(dir, 'commit', '--no-verify', '--allow-empty', '--message=swap');
}

/** Commits a workspace, and clones it as another machine would. */
export function cloneOf(dir) {
  commitAll(dir);
  const clone = join(folder(), 'clone');
  git(dir, 'clone', '.', clone);
  return clone;
}

/** Two machines with one workspace, at step 7. */
export async function pair() {
  const one = await practice();
  await one.goTo(7);
  const other = practiceIn(cloneOf(one.dir));
  await other.workspace.load();
  return { one, other };
}

export function pull(into, from) {
  commitAll(from.dir);
  git(into.dir, 'pull', '--no-rebase', '--no-edit', from.dir, 'HEAD');
}
