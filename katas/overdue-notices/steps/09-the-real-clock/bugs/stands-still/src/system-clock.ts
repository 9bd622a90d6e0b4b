import type { Clock } from './ports';

export const systemClock: Clock = {
  now: () => new Date('1999-09-09T09:09Z'),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
};
