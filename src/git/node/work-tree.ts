// Questions about the files of a user's repository. Paths start at the folder that is asked about.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { git, gitText, type Repository } from './git';
import { listTree } from './read-commits';

/** git keeps the message ready in one of these until a merge or a cherry-pick is committed. */
const MERGE_MESSAGES = ['MERGE_MSG', 'SQUASH_MSG'];

/** The id of each file in a commit, by path. */
export function listFileIds(repository: Repository, commit: string): Map<string, string> {
  return new Map(listTree(repository, commit).map(({ path, id }) => [path, id]));
}

/** The paths that differ between the index and the newest commit. */
export function listStaged(repository: Repository, ...options: string[]): string[] {
  const question = ['diff-index', '--cached', '--relative', '--name-only', '-z', ...options];
  return gitText(repository, [...question, 'HEAD', '--'])
    .split('\0')
    .filter(Boolean);
}

/** The paths that have a conflict, or that a merge has changed and not yet committed. */
export function listMerging(repository: Repository): string[] {
  const isMerging = MERGE_MESSAGES.some((name) =>
    existsSync(resolve(repository.dir, gitText(repository, ['rev-parse', '--git-path', name]))),
  );
  return isMerging ? listStaged(repository) : listStaged(repository, '--diff-filter=U');
}

/** The id that `git add` would give these bytes at that path. */
export function hashFile(repository: Repository, path: string, bytes: Uint8Array): string {
  const question = ['hash-object', '--stdin', `--path=${path}`];
  return git(repository, question, Buffer.from(bytes)).toString().trim();
}

/** The bytes that a checkout would write at that path. */
export function readAsCheckedOut(repository: Repository, path: string, commit: string): Buffer {
  return git(repository, ['cat-file', '--filters', `${commit}:./${path}`]);
}

export function hasObject(repository: Repository, id: string): boolean {
  return !git(repository, ['cat-file', '--batch-check'], `${id}\n`).includes('missing');
}

/** Whether a commit on any branch holds that file. */
export function isInAnyCommit(repository: Repository, id: string): boolean {
  const question = ['log', '--all', '--max-count=1', '--format=%H', `--find-object=${id}`];
  return gitText(repository, question) !== '';
}
