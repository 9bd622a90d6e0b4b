import { type AdviceCount, sumUpAdvice } from './advice';
import { type Cycle, findCycles } from './cycles';
import { alters } from './edit';
import { holdsTest, linesChanged, type Run, type RunHistory } from './run';
import { measureStretches, type Stretches } from './stretches';
import { findTurns, type PastTurn } from './turns';
import type { Light } from '../runner/verdict';

/** A light that was not the one which the learner had predicted. */
interface Surprise {
  /** The position of its run. */
  run: number;
  commit: string;
  predicted: Light;
  light: Light;
}

export interface NamedReview {
  name: string;
  review: Review;
}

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
  surprises: Surprise[];
  turns: PastTurn[];
  /** The time of the last run, or of the review while a stretch without green is open. */
  end: number;
  /** Earlier attempts at the same kata, oldest first. */
  attempts?: NamedReview[];
}

export function toReview(history: RunHistory): Review {
  return sumUp(history, findCycles(history), measureStretches(history));
}

export function sumUp(
  { runs, now = 0 }: RunHistory,
  cycles: Cycle[],
  stretches: Stretches,
): Review {
  const seconds = cycles.map((cycle) => cycle.seconds).sort((a, b) => a - b);
  const [largest] = runs.toSorted((a, b) => linesChanged(b) - linesChanged(a));
  const rhythm: Rhythm = {
    medianSeconds: cycles.length > 0 ? quantile(seconds, 0.5) : null,
    spreadSeconds: cycles.length > 0 ? [quantile(seconds, 0.25), quantile(seconds, 0.75)] : null,
    ...stretches,
    largestChange: largest?.changes.length
      ? { commit: largest.commit, lines: linesChanged(largest) }
      : null,
  };
  const sinceLastTest = runs.slice(
    runs.findLastIndex((run) => holdsTest(run) || run.isRestart) + 1,
  );
  const hasOnlyCode = sinceLastTest.some(({ edit }) => alters(edit, 'logic'));
  const end = Math.max(runs.at(-1)?.time ?? 0, rhythm.openWithoutGreenSeconds === null ? 0 : now);
  const [advice, surprises] = [sumUpAdvice(runs), findSurprises(runs)];
  return { runs, cycles, rhythm, advice, hasOnlyCode, surprises, turns: findTurns(runs), end };
}

export function duration(exact: number): string {
  const seconds = Math.round(exact);
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min ${seconds % 60} s`;
  return hours < 48
    ? `${hours} h ${minutes % 60} min`
    : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

function quantile(sorted: number[], share: number): number {
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  return below + (above - below) * (position % 1);
}

function findSurprises(runs: Run[]): Surprise[] {
  return runs.flatMap(({ commit, predicted, light }, run) =>
    predicted && predicted !== light ? [{ run, commit, predicted, light }] : [],
  );
}
