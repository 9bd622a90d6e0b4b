// Which of a pair's runs the teacher is reading.
import type { Card } from '../../stream';

export interface Reading {
  card: Card;
  /** The first is number 1. With none, the dialog follows the newest. */
  run?: number;
}

export function runShown({ card, run }: Reading): number {
  return run ?? card.snapshots;
}

export function turnPage(reading: Reading, by: number): Reading {
  return turnTo(reading, Math.max(runShown(reading) + by, 1));
}

export function turnTo({ card }: Reading, run: number): Reading {
  return run < card.snapshots ? { card, run } : { card };
}
