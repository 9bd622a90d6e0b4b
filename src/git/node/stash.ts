import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { ancestors, withSlashes } from '../../node/disk';
import { askGit } from './git';
import { GitError } from './git-error';

/** The name of the newest stash that holds a file which git does not track, such as `stash@{0}`. */
export function findStashWith(file: string): string | undefined {
  // The stash may have taken the file's folders too.
  const dir = ancestors(file).find((folder) => existsSync(folder)) ?? file;
  const path = withSlashes(relative(dir, file));
  // Untracked and ignored files are in the third parent of a stash.
  const holdsFile = (stash: string): boolean =>
    askGit({ dir }, ['rev-parse', '--verify', '--quiet', `${stash}^3:./${path}`]) !== undefined;
  try {
    const stashes = askGit({ dir }, ['stash', 'list', '--format=%gd']) ?? '';
    return stashes.split('\n').filter(Boolean).find(holdsFile);
  } catch (error) {
    // A repository that git refuses to read, such as someone else's, is no reason to stop.
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
