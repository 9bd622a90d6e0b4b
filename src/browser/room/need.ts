// Which pair needs the teacher most.
import type { Card } from '../../core/room/stream';

/** A pair that has been red, amber or silent for longer than this is stuck. */
const STUCK_MS = 3 * 60_000;

export function neediestFirst(a: Card, b: Card): number {
  return Number(isDone(a)) - Number(isDone(b)) || waitingSince(a) - waitingSince(b);
}

export function isStuck(card: Card, now: number): boolean {
  return !isDone(card) && now - waitingSince(card) > STUCK_MS;
}

function isDone({ finished, notGreenSince }: Card): boolean {
  return finished && notGreenSince === null;
}

function waitingSince({ notGreenSince, heardAt }: Card): number {
  return notGreenSince ?? heardAt;
}
