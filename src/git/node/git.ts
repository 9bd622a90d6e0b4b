import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { errorCode, KataError } from '../../common/errors';
import { childEnvironment, InterruptedError, wasInterrupted } from '../../node/processes';
import { gitError } from './git-error';

export interface Repository {
  dir: string;
  /** A bare repository of our own, which no setting of the user's may reach. */
  isPrivate?: boolean;
  /** Set where the user's `core.autocrlf` counts, since an answer is about their files on disk. */
  convertsLineEnds?: boolean;
}

const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'log.showSignature=false',
  'i18n.logOutputEncoding=utf-8',
].flatMap((setting) => ['-c', setting]);

/** How git says that there is no such repository, or no such commit. */
const NO =
  /not a git repository|must be run in a work tree|cannot change to .*(No such file|Not a directory)|Needed a single revision|(unknown|bad|Invalid) revision/;

/** Runs git and returns its output. */
export function git(repository: Repository, args: string[], input?: Buffer | string): Buffer {
  const { status, stdout, stderr } = run(repository, args, input);
  if (status === 0) return stdout;
  throw gitError(args[0]!, repository.dir, stderr.toString());
}

export function gitText(repository: Repository, args: string[]): string {
  return git(repository, args).toString().trimEnd();
}

/** For questions. Undefined means that git said no; any other failure is thrown. */
export function askGit(repository: Repository, args: string[]): string | undefined {
  const { status, stdout, stderr } = run(repository, args);
  if (status === 0) return stdout.toString().trimEnd();
  const isQuietNo = status === 1 && stderr.length === 0;
  if (isQuietNo || NO.test(stderr.toString())) return undefined;
  throw gitError(args[0]!, repository.dir, stderr.toString());
}

/** Every git is started here. One that did not end by itself has given no answer. */
function run(
  { dir, isPrivate, convertsLineEnds }: Repository,
  args: string[],
  input?: Buffer | string,
): SpawnSyncReturns<Buffer> {
  const place = isPrivate ? [`--git-dir=${dir}`] : ['-C', dir];
  const settings = isPrivate ? noUserSettings(dir) : userSettings();
  const lineEnds = convertsLineEnds ? [] : ['-c', 'core.autocrlf=false'];
  const result = spawnSync('git', [...place, ...SETTINGS, ...lineEnds, ...args], {
    input,
    // git's reasons are told apart by their English words.
    env: { ...childEnvironment(), ...settings, LC_ALL: 'C' },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (wasInterrupted(result)) throw new InterruptedError();
  if (result.status !== null) return result;
  if (errorCode(result.error) === 'ENOENT') {
    throw new KataError('git is not installed, or not on the PATH: get it from git-scm.com.', '');
  }
  throw new KataError(
    `git ${args[0]} did not finish in ${dir}: ${result.signal ?? result.error?.message}`,
    'Run `kata doctor` to check your set-up, then try again.',
  );
}

function userSettings(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^GIT_CONFIG_/i.test(name)),
  );
}

/** GIT_CONFIG_GLOBAL would need git 2.32, so git gets a home that holds no settings. */
function noUserSettings(dir: string): NodeJS.ProcessEnv {
  return {
    HOME: dir,
    XDG_CONFIG_HOME: dir,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_DEFAULT_REF_FORMAT: 'files',
  };
}
