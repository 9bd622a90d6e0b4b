import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '../common/clock';

export const clock: Clock = {
  sleep: (ms, signal) => sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted()),
};
