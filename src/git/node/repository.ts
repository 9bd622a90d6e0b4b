// Questions about git itself, and about a repository of the user's.
import { resolve } from 'node:path';
import { installDir } from '../../node/install';
import { askGit, git, gitText, type Repository } from './git';
import { GitError } from './git-error';

export function gitVersion(): string {
  return gitText({ dir: installDir }, ['--version']);
}

/** The top of the work tree that a folder is in, if it is in one. */
export function findWorkTree(dir: string): string | undefined {
  return askGit({ dir }, ['rev-parse', '--show-toplevel']);
}

export function isRepository(repository: Repository): boolean {
  return askGit(repository, ['rev-parse', '--git-dir']) !== undefined;
}

/** Whether git knows a branch, a commit or a range of that name. */
export function hasRevision(repository: Repository, name: string): boolean {
  const question = ['rev-list', '--max-count=0', '--end-of-options', name, '--'];
  return askGit(repository, question) !== undefined;
}

export function initRepository(repository: Repository, branch: string): void {
  const bare = repository.isPrivate ? ['--bare'] : [];
  git(repository, ['init', '--quiet', '--template=', '--object-format=sha1', ...bare]);
  git(repository, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
}

/** As the user's own `git init` would, with their template and their name for the branch. */
export function initForUser(repository: Repository): void {
  git(repository, ['init', '--quiet']);
}

/** The file of ignore rules that hold for one clone alone. */
export function excludeFile(repository: Repository): string | undefined {
  const path = askGit(repository, ['rev-parse', '--git-path', 'info/exclude']);
  return path && resolve(repository.dir, path);
}

/** Fills the work tree of a repository that we have just made. */
export function checkOutHead(repository: Repository): void {
  git(repository, ['reset', '--hard', '--quiet']);
}

/** The id of a commit, unless it is missing or damaged. */
export function findCommit(repository: Repository, name: string): string | undefined {
  try {
    return gitText(repository, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
