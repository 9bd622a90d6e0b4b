// Where the room as a whole stands.
import type { Card } from '../../stream';
import { count, twoDigits } from '../../../common/text';

const LIGHTS = ['green', 'red', 'amber'] as const;

export function describeStanding(cards: Card[], roomKata: string): string {
  if (cards.length === 0)
    return 'Nobody has joined yet. Projector shows the address in large type.';
  const some = (those: Card[], words: string): string[] =>
    those.length > 0 ? [`${those.length} ${words}`] : [];
  const lights = LIGHTS.flatMap((light) =>
    some(
      cards.filter((card) => card.lights.at(-1) === light),
      light,
    ),
  );
  const here = cards.filter(({ kata }) => kata === roomKata);
  const working = here.filter(({ finished }) => !finished);
  const places = [
    ...describeSteps(working.flatMap(({ step }) => step ?? [])),
    ...some(
      working.filter(({ step }) => step === null),
      'in open practice',
    ),
    ...some(
      here.filter(({ finished }) => finished),
      'finished',
    ),
    ...some(
      cards.filter(({ kata }) => kata !== roomKata),
      'on something else',
    ),
  ];
  const pairs = [count(cards.length, 'pair'), lights.join(', ')].filter(Boolean).join(': ');
  return `${pairs}. ${places.join('. ')}.`;
}

function describeSteps(steps: number[]): string[] {
  const sorted = steps.toSorted((a, b) => a - b).map(twoDigits);
  const [first, middle, last] = [sorted[0], sorted[Math.floor(sorted.length / 2)], sorted.at(-1)];
  if (first === undefined) return [];
  return [
    first === last
      ? `At step ${first}`
      : `Steps ${first} to ${last}, and half have reached ${middle}`,
  ];
}

/** The advice that most pairs have before them, if at least two share one. */
export function describeCommonAdvice(cards: Card[]): string {
  const byKind = new Map<string, { seats: Set<number>; message: string }>();
  for (const { seat, advice, codes } of cards) {
    advice.forEach((message, index) => {
      // Wording differs from pair to pair, but it is all that a released client sends.
      const kind = codes[index] || message;
      if (!byKind.has(kind)) byKind.set(kind, { seats: new Set(), message });
      byKind.get(kind)!.seats.add(seat);
    });
  }
  const [common] = [...byKind.values()].sort((a, b) => b.seats.size - a.seats.size);
  if (!common || common.seats.size < 2) return '';
  return `${common.seats.size} pairs have advice like this: ${common.message}`;
}
