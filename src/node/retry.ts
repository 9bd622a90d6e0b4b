import { errorCode } from '../common/errors';

/** What Windows answers while an editor, an indexer or a virus scanner has a file open. */
const BUSY = ['EPERM', 'EBUSY', 'EACCES'];
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640];

/** Tries a rename or a delete for about a second, which is longer than most hold a file. */
export function retryWhileBusy<T>(act: () => T, wait: (ms: number) => void = pause): T {
  for (const ms of WAITS_MS) {
    try {
      return act();
    } catch (error) {
      if (!BUSY.includes(errorCode(error) ?? '')) throw error;
      wait(ms);
    }
  }
  return act();
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
