import fc from 'fast-check';
import { systemClock } from '../src/system-clock';
import type { Clock } from '../src/ports';
import { compare } from './compare';
import * as solution from './solution/src/system-clock';

afterEach(() => {
  jest.useRealTimers();
});

function timeAt(clock: Clock, now: Date): Date {
  jest.useFakeTimers({ now });
  return clock.now();
}

async function lengthOfSleep(clock: Clock, ms: number): Promise<number | undefined> {
  jest.useFakeTimers({ now: 0 });
  let length: number | undefined;
  void clock.sleep(ms).then(() => (length = Date.now()));
  await jest.runAllTimersAsync();
  return length;
}

it('tells any time', () =>
  compare({
    inputs: fc.date({
      min: new Date('2001-01-01'),
      max: new Date('2099-01-01'),
      noInvalidDate: true,
    }),
    sayInput: (now) => `systemClock.now() with fake timers at ${now.toISOString()}`,
    yours: (now) => timeAt(systemClock, now),
    rules: (now) => timeAt(solution.systemClock, now),
    runs: 5,
  }));

it('sleeps for any length of time', () =>
  compare({
    inputs: fc.integer({ min: 1, max: 100_000 }),
    sayInput: (ms) => `systemClock.sleep(${ms})`,
    sayResult: (ms) => (ms === undefined ? 'a sleep that never ends' : `a sleep of ${ms} ms`),
    yours: (ms) => lengthOfSleep(systemClock, ms),
    rules: (ms) => lengthOfSleep(solution.systemClock, ms),
    runs: 5,
  }));
