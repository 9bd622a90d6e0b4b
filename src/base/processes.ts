import { errorCode } from './errors';

/**
 * The environment for a child process. A git hook exports GIT_DIR and its kin, which would point
 * any git that the child starts at the user's repository.
 */
export function childEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^GIT_(?!EXEC_PATH)/i.test(name));
  return Object.fromEntries(kept);
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
