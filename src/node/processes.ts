import { setImmediate as nextTurn } from 'node:timers/promises';
import { errorCode } from '../common/errors';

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

/** Ctrl-C ended a child. That is no fault, and says nothing about what the child was asked. */
export class InterruptedError extends Error {
  constructor() {
    super('interrupted by Ctrl-C.');
  }
}

/** Windows has no signals: there, Ctrl-C shows in the exit code. */
const CTRL_C_EXIT_CODES = [130, 0xc000013a];

export function wasInterrupted(end: { status: number | null; signal: string | null }): boolean {
  return end.signal === 'SIGINT' || CTRL_C_EXIT_CODES.includes(end.status ?? 0);
}

/** Lets the handler run for a signal that came during synchronous work. */
export async function letSignalsIn(): Promise<void> {
  // The first turn may end before Node has looked for signals.
  await nextTurn();
  await nextTurn();
}
