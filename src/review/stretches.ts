import { type RunHistory, holdsTest } from './run';

export interface Stretch {
  /** The positions of its first and last run that is not green. */
  first: number;
  last: number;
  seconds: number;
}

export interface Stretches {
  longestWithoutGreen: Stretch | null;
  longestWithoutGreenSeconds: number;
  /** The stretch that no green has ended yet, if there is one. */
  openWithoutGreenSeconds: number | null;
}

export function measureStretches(history: RunHistory): Stretches {
  const stretches = findStretches(history);
  const length = ({ first, last }: Stretch): number => last - first;
  const [longest] = stretches.toSorted((a, b) => b.seconds - a.seconds || length(b) - length(a));
  const open = stretches.find(({ last }) => last === history.runs.length - 1);
  return {
    longestWithoutGreen: longest ?? null,
    longestWithoutGreenSeconds: longest?.seconds ?? 0,
    openWithoutGreenSeconds: open?.seconds ?? null,
  };
}

/** A stretch runs from a light that is not green to the next green. None starts before a test does. */
function findStretches({ runs, now = 0 }: RunHistory): Stretch[] {
  const stretches: Stretch[] = [];
  let hasBegun = false;
  runs.forEach((run, last) => {
    hasBegun = holdsTest(run) || (hasBegun && !run.isRestart);
    if (run.light === 'green' || !hasBegun) return;
    const first = stretches.at(-1)?.last === last - 1 ? stretches.pop()!.first : last;
    const end = runs[last + 1]?.time ?? Math.max(now, run.time);
    stretches.push({ first, last, seconds: Math.max(end - runs[first]!.time, 0) });
  });
  return stretches;
}
