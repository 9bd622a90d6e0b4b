// Which pair needs the teacher most.
import type { Card } from '../../stream';

/** A pair that has been red, amber or silent for longer than this is stuck. */
const STUCK_MS = 3 * 60_000;

/** Hands in the order in which they went up, then those who are stuck, longest first. */
export function describeNeed(cards: Card[], now: number, nameOf: (card: Card) => string): string[] {
  const hands = cards.filter(({ handSince }) => handSince !== null);
  const stuck = cards.filter((card) => card.handSince === null && isStuck(card, now));
  const list = (label: string, those: Card[]): string[] =>
    those.length > 0 ? [`${label}: ${those.map(nameOf).join(', ')}.`] : [];
  return [
    ...list(
      'Hands up',
      hands.sort((a, b) => a.handSince! - b.handSince!),
    ),
    ...list('Stuck or silent', stuck.sort(neediestFirst)),
  ];
}

export function neediestFirst(a: Card, b: Card): number {
  return Number(isDone(a)) - Number(isDone(b)) || waitingSince(a) - waitingSince(b);
}

export function isStuck(card: Card, now: number): boolean {
  return !isDone(card) && now - waitingSince(card) > STUCK_MS;
}

function isDone({ finished, notGreenSince }: Card): boolean {
  return finished && notGreenSince === null;
}

export function waitingSince({ notGreenSince, heardAt }: Card): number {
  return notGreenSince ?? heardAt;
}
