import { count } from '../text';
import { type Cycle, findCycles, MEANINGS } from './cycles';
import { type History, linesChanged, type Run } from './run';

/** Figures about pace. There is no score: short, steady cycles matter more than their order. */
export interface Rhythm {
  medianSeconds: number | null;
  /** The middle half of the cycles lie between these. */
  spreadSeconds: [number, number] | null;
  longestWithoutGreenSeconds: number;
  largestChange: { commit: string; lines: number } | null;
}

export interface Review {
  runs: Run[];
  cycles: Cycle[];
  rhythm: Rhythm;
}

export function toReview(history: History): Review {
  const { runs } = history;
  const cycles = findCycles(history);
  const seconds = cycles.map((cycle) => cycle.seconds).sort((a, b) => a - b);
  const [largest] = runs.toSorted((a, b) => linesChanged(b) - linesChanged(a));
  const rhythm: Rhythm = {
    medianSeconds: cycles.length > 0 ? quantile(seconds, 0.5) : null,
    spreadSeconds: cycles.length > 0 ? [quantile(seconds, 0.25), quantile(seconds, 0.75)] : null,
    longestWithoutGreenSeconds: longestWithoutGreen(runs),
    largestChange: largest?.changes.length
      ? { commit: largest.commit, lines: linesChanged(largest) }
      : null,
  };
  return { runs, cycles, rhythm };
}

/** The figures as [name, value], worded once for the terminal and the page. */
export function describeRhythm({ runs, cycles, rhythm }: Review): [string, string][] {
  const { medianSeconds, spreadSeconds, longestWithoutGreenSeconds, largestChange } = rhythm;
  const kinds = Object.entries(MEANINGS).flatMap(([kind, meaning]): [string, string][] => {
    const amount = cycles.filter((cycle) => cycle.kind === kind).length;
    return amount > 0 ? [[`  ${kind}`, `${amount} (${meaning})`]] : [];
  });
  return [
    ['Runs', String(runs.length)],
    ['Cycles', cycles.length > 0 ? String(cycles.length) : 'none has ended on a green yet'],
    ...kinds,
    ['Median cycle', medianSeconds === null ? 'none' : duration(medianSeconds)],
    ['Spread (middle half)', spreadSeconds?.map(duration).join(' to ') ?? 'none'],
    ['Longest without green', duration(longestWithoutGreenSeconds)],
    [
      'Largest change',
      largestChange
        ? `${count(largestChange.lines, 'line')}, in ${largestChange.commit.slice(0, 7)}`
        : 'none',
    ],
  ];
}

export function duration(exact: number): string {
  const seconds = Math.round(exact);
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60
    ? `${minutes} min ${seconds % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function quantile(sorted: number[], share: number): number {
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  return below + (above - below) * (position % 1);
}

/** From a first light that is not green to the next green, or to the end. */
function longestWithoutGreen(runs: Run[]): number {
  let [longest, since] = [0, Infinity];
  for (const { light, time } of runs) {
    longest = Math.max(longest, time - since);
    since = light === 'green' ? Infinity : Math.min(since, time);
  }
  return longest;
}
