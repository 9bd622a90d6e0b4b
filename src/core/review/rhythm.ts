import { count } from '../text';
import { type AdviceCount, sumUpAdvice } from './advice';
import { type Cycle, findCycles } from './cycles';
import { alters } from './edit';
import { NAMES } from './names';
import { type History, holdsTest, linesChanged, type Run } from './run';
import { measureStretches, type Stretches } from './stretches';

/** Figures about pace. There is no score: short, steady cycles matter more than their order. */
export interface Rhythm extends Stretches {
  medianSeconds: number | null;
  /** The middle half of the cycles lie between these. */
  spreadSeconds: [number, number] | null;
  largestChange: { commit: string; lines: number } | null;
}

export interface Review {
  runs: Run[];
  cycles: Cycle[];
  rhythm: Rhythm;
  advice: AdviceCount[];
  /** Code was written, and there is no test at all, so no green can end its cycle. */
  hasOnlyCode: boolean;
}

export function toReview(history: History): Review {
  const { runs } = history;
  const cycles = findCycles(history);
  const seconds = cycles.map((cycle) => cycle.seconds).sort((a, b) => a - b);
  const [largest] = runs.toSorted((a, b) => linesChanged(b) - linesChanged(a));
  const rhythm: Rhythm = {
    medianSeconds: cycles.length > 0 ? quantile(seconds, 0.5) : null,
    spreadSeconds: cycles.length > 0 ? [quantile(seconds, 0.25), quantile(seconds, 0.75)] : null,
    ...measureStretches(history),
    largestChange: largest?.changes.length
      ? { commit: largest.commit, lines: linesChanged(largest) }
      : null,
  };
  const sinceLastTest = runs.slice(
    runs.findLastIndex((run) => holdsTest(run) || run.isRestart) + 1,
  );
  const hasOnlyCode = sinceLastTest.some(({ edit }) => alters(edit, 'logic'));
  return { runs, cycles, rhythm, advice: sumUpAdvice(runs), hasOnlyCode };
}

type Figure = [label: string, value: string];

/** The figures, worded once for the terminal and the page. */
export function describeRhythm({ runs, cycles, rhythm, hasOnlyCode }: Review): Figure[] {
  const { medianSeconds, spreadSeconds, largestChange } = rhythm;
  const names = Object.entries(NAMES).flatMap(([name, { meaning }]): Figure[] => {
    const amount = cycles.filter((cycle) => cycle.name === name).length;
    return amount > 0 ? [[`  ${name}`, `${amount} (${meaning})`]] : [];
  });
  const onlyCode: Figure[] = hasOnlyCode ? [['No test yet', 'code was written without one']] : [];
  return [
    ['Runs', String(runs.length)],
    ['Cycles', cycles.length > 0 ? String(cycles.length) : 'none has ended on a green yet'],
    ...names,
    ...onlyCode,
    ['Median cycle', medianSeconds === null ? 'none' : duration(medianSeconds)],
    ['Spread (middle half)', spreadSeconds?.map(duration).join(' to ') ?? 'none'],
    ...describeStretches(rhythm),
    [
      'Largest change',
      largestChange
        ? `${count(largestChange.lines, 'line')}, in ${largestChange.commit.slice(0, 7)}`
        : 'none',
    ],
  ];
}

function describeStretches(stretches: Stretches): Figure[] {
  const { longestWithoutGreenSeconds: longest, openWithoutGreenSeconds: open } = stretches;
  const stillOpen = (seconds: number): string => `${duration(seconds)}, and still open`;
  if (open === longest) return [['Longest without green', stillOpen(open)]];
  const latest: Figure[] = open === null ? [] : [['Latest without green', stillOpen(open)]];
  return [['Longest without green', duration(longest)], ...latest];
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
