// The review of a whole room, in the order of its seats.
import { type AdviceCount, kindOf } from '../../../review/advice';
import { type Review, toReview } from '../../../review/rhythm';
import { findSittings, type Sitting } from '../../../review/timeline';
import { type Hide, hideInRun, hidingNames, hidingSecrets } from './hide';
import { readRecords } from './read-log';
import { type PastSeat, readSeats } from './seats';

export interface Pair extends Pick<PastSeat, 'seat' | 'state' | 'reached'> {
  name: string;
  review: Review;
}

export interface RoomAdvice extends AdviceCount {
  /** How many pairs were given it. */
  pairs: number;
}

export interface Debrief {
  pairs: Pair[];
  sittings: Sitting[];
  advice: RoomAdvice[];
}

export async function readDebrief(dir: string, hideNames = false): Promise<Debrief> {
  const { seats, secrets } = await readSeats(readRecords(dir));
  const runTimes = seats.flatMap(({ history }) => history.runs.map(({ time }) => time));
  const sittings = findSittings(seats.flatMap(({ times }) => [...times.values()])).filter(
    ({ start, end }) => runTimes.some((time) => time >= start && time < end),
  );
  const allNames = seats.flatMap(({ names }) => names);
  const hideSecrets = hidingSecrets(secrets);
  const pairs = seats.map((seat) => {
    if (!hideNames) return toPair(seat, hideSecrets(seat.names.at(-1)!), sittings, hideSecrets);
    const hide = hidingNames(allNames, seat.names);
    return toPair(seat, `Seat ${seat.seat}`, sittings, (text) => hide(hideSecrets(text)));
  });
  return { pairs, sittings, advice: commonAdvice(pairs) };
}

function toPair(past: PastSeat, name: string, sittings: Sitting[], hide: Hide): Pair {
  const { seat, state, history } = past;
  const runs = history.runs.map((run) => hideInRun(run, hide));
  const reached = past.reached.map((it) => ({ ...it, kata: it.kata && hide(it.kata) }));
  return { seat, name, state, reached, review: toReview({ runs, now: endOf(past, sittings) }) };
}

/** A pair that is stuck stays so until the room stops work, or until it leaves. */
function endOf({ state, leftAt, times }: PastSeat, sittings: Sitting[]): number {
  const lastHeard = [...times.values()].reduce((a, b) => Math.max(a, b), 0);
  const sitting = sittings.findLast(({ start }) => start <= lastHeard);
  const gone = state === 'seated' ? Infinity : (leftAt ?? lastHeard);
  return sitting ? Math.min(sitting.end - 1, gone) : lastHeard;
}

/** What most pairs were told comes first. */
function commonAdvice(pairs: Pair[]): RoomAdvice[] {
  const counts = new Map<string, RoomAdvice>();
  for (const advice of pairs.flatMap(({ review }) => review.advice)) {
    const { count = 0, pairs: told = 0 } = counts.get(kindOf(advice)) ?? {};
    counts.set(kindOf(advice), { ...advice, count: count + advice.count, pairs: told + 1 });
  }
  return [...counts.values()].sort((a, b) => b.pairs - a.pairs || b.count - a.count);
}
