import { spawnSync } from 'node:child_process';
import { childEnvironment } from '../base/processes';
import { errorCode, KataError } from '../base/errors';

export interface Repository {
  dir: string;
  /** A bare repository of our own, which no setting of the user's may reach. */
  isPrivate?: boolean;
}

export class GitError extends KataError {}

const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'core.autocrlf=false',
  'log.showSignature=false',
  'i18n.logOutputEncoding=utf-8',
].flatMap((setting) => ['-c', setting]);

const PRIVATE_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_DEFAULT_REF_FORMAT: 'files',
};

/** Runs git and returns its output. Everything that speaks to git comes through here. */
export function git(
  { dir, isPrivate }: Repository,
  args: string[],
  input?: Buffer | string,
): Buffer {
  const place = isPrivate ? [`--git-dir=${dir}`] : ['-C', dir];
  const result = spawnSync('git', [...place, ...SETTINGS, ...args], {
    input,
    env: { ...childEnvironment(), ...(isPrivate && PRIVATE_ENVIRONMENT) },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (errorCode(result.error) === 'ENOENT') {
    throw new KataError('git is not installed, or not on the PATH: get it from git-scm.com.', '');
  }
  if (result.status === 0) return result.stdout;
  const said =
    result.stderr?.toString().trim().split('\n')[0] || result.error?.message || result.signal;
  throw new GitError(
    `git ${args[0]} failed in ${dir}: ${said}`,
    'Check that the folder can be written to and the disk is not full, then try again.',
  );
}

export function gitText(repository: Repository, args: string[]): string {
  return git(repository, args).toString().trimEnd();
}

/** For questions, where a failure only means "no". */
export function askGit(repository: Repository, args: string[]): string | undefined {
  try {
    return gitText(repository, args);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

export function initRepository(repository: Repository, branch: string): void {
  const bare = repository.isPrivate ? ['--bare'] : [];
  git(repository, ['init', '--quiet', '--template=', '--object-format=sha1', ...bare]);
  git(repository, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
}
