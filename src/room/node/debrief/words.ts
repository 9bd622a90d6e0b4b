// What the terminal and the page both say of a room.
import { duration } from '../../../review/rhythm';
import type { Sitting } from '../../../review/timeline';
import { count, twoDigits } from '../../../common/text';
import type { Debrief, Pair } from './debrief';
import { describePairStep } from './pair-history';
import type { FurthestStep } from './seats';

export function describeRoom({ pairs }: Debrief): string {
  if (pairs.length === 0) return 'Nobody has joined this room yet.';
  const total = (list: 'runs' | 'cycles'): number =>
    pairs.reduce((sum, { review }) => sum + review[list].length, 0);
  const sum = `${count(pairs.length, 'pair')}, ${count(total('runs'), 'run')} and ${count(total('cycles'), 'cycle')}`;
  return `${sum}. The pairs are in the order in which they joined, and there is no score.`;
}

export function describeSitting({ start, end }: Sitting): string {
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  return `${new Date(start * 1000).toLocaleString('en-GB', style)}, for ${duration(end - start)}`;
}

/** The steps that a pair reached, and whether it is still there. */
export function describePlace({ reached, state }: Pair): string {
  const gone = { seated: [], left: ['left the room'], removed: ['was removed'] }[state];
  return [...reached.map(describeReached), ...gone].join('; ');
}

function describeReached({ kata, from, step, finished }: FurthestStep): string {
  const since = from !== null && from > 1 && from !== step ? `, from ${twoDigits(from)}` : '';
  return (finished ? `${kata} finished` : describePairStep({ kata, step })) + since;
}
