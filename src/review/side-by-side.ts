// Several reviews together: a learner's attempts, or a room's pairs. Nothing here ranks them.
import { duration, type NamedReview, type Review } from './rhythm';
import { type Lane, laneOf, longestOf, sittingsOf } from './timeline';

export const HEADINGS = ['Runs', 'Cycles', 'Median cycle', 'Longest without green'];

/** A review that is shown beside earlier attempts at its kata. Give the oldest first. */
export function withAttempts(review: Review, attempts: NamedReview[]): Review {
  return { ...review, attempts };
}

/** Oldest first, and none unless there is an earlier one. */
export function allAttempts(review: Review): NamedReview[] {
  return review.attempts?.length ? [...review.attempts, { name: 'This attempt', review }] : [];
}

/** One for each of the `HEADINGS`. */
export function mainFigures({ runs, cycles, rhythm }: Review): string[] {
  const { medianSeconds, longestWithoutGreen: longest } = rhythm;
  const open = longest?.last === runs.length - 1 ? ', open' : '';
  return [
    String(runs.length),
    String(cycles.length),
    medianSeconds === null ? 'none' : duration(medianSeconds),
    longest ? duration(longest.seconds) + open : 'none',
  ];
}

export interface Row {
  label: string;
  review: Review;
  lane: Lane;
}

/** A row for each sitting of each attempt, and the seconds of the one scale that they share. */
export function attemptRows(attempts: NamedReview[]): { rows: Row[]; seconds: number } {
  const sittings = attempts.map(({ review }) => sittingsOf(review));
  const rows = attempts.flatMap(({ name, review }, index) =>
    sittings[index]!.map((sitting) => ({
      label: sitting.pause > 0 ? `… ${duration(sitting.pause)} later` : name,
      review,
      lane: laneOf(review, sitting),
    })),
  );
  const seconds = longestOf(sittings.flat());
  return { rows: rows.filter(({ lane }) => lane.bars.length > 0), seconds };
}
