// What the terminal and the page both say of a room.
import { duration, type Review } from '../../../review/rhythm';
import type { Sitting } from '../../../review/timeline';
import { count } from '../../../common/text';
import type { Debrief, Pair } from './debrief';
import { describeReached } from './steps-reached';

/** One attempt of one pair. */
export interface DebriefRow {
  /** Unlike that of any other row. */
  id: string;
  name: string;
  /** The step that they reached, and whether they are still there. */
  place: string;
  review: Review;
}

const GONE = { seated: '', left: '; left the room', removed: '; was removed' };

export function rowsOf({ pairs }: Debrief): DebriefRow[] {
  return pairs.flatMap((pair) =>
    pair.attempts.map(({ reached, review }, index, { length }) => ({
      id: index === 0 ? `${pair.seat}` : `${pair.seat}-${index + 1}`,
      name: nameWithSeat(pair) + (index === 0 ? '' : ` (${index + 1})`),
      place: describeReached(reached) + (index === length - 1 ? GONE[pair.state] : ''),
      review,
    })),
  );
}

export function describeRoom(debrief: Debrief): string {
  const [{ pairs }, rows] = [debrief, rowsOf(debrief)];
  if (pairs.length === 0) return 'Nobody has joined this room yet.';
  const total = (list: 'runs' | 'cycles'): number =>
    rows.reduce((sum, { review }) => sum + review[list].length, 0);
  const sum = `${count(pairs.length, 'pair')}, ${count(total('runs'), 'run')} and ${count(total('cycles'), 'cycle')}`;
  const more = rows.length > pairs.length ? ' A pair has a row for each kata or attempt.' : '';
  return `${sum}. The pairs are in the order of their seats, and there is no score.${more}`;
}

export function describeSitting({ start, end }: Sitting): string {
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  return `${new Date(start * 1000).toLocaleString('en-GB', style)}, for ${duration(end - start)}`;
}

function nameWithSeat({ seat, name }: Pair): string {
  return name === `Seat ${seat}` ? name : `${seat}. ${name}`;
}
