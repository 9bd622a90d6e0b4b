import { type History, holdsTest } from './run';

export interface Stretches {
  longestWithoutGreenSeconds: number;
  /** The stretch that no green has ended yet, if there is one. */
  openWithoutGreenSeconds: number | null;
}

/** A stretch runs from a light that is not green to the next green. None starts before a test does. */
export function measureStretches({ runs, now = 0 }: History): Stretches {
  let longest = 0;
  let since: number | undefined;
  let hasBegun = false;
  for (const run of runs) {
    longest = Math.max(longest, run.time - (since ?? run.time));
    hasBegun = holdsTest(run) || (hasBegun && !run.isRestart);
    since = run.light === 'green' || !hasBegun ? undefined : (since ?? run.time);
  }
  const open = since === undefined ? null : Math.max(now, runs.at(-1)!.time, since) - since;
  return {
    longestWithoutGreenSeconds: Math.max(longest, open ?? 0),
    openWithoutGreenSeconds: open,
  };
}
