// All who ever sat in a room. Its host forgets a pair that has left, and a debrief must not.
import type { LearnerEvent } from '../../protocol';
import type { LogRecord } from '../host/records';
import { PairHistory } from './pair-history';

/** How far a pair came in one kata. */
export interface FurthestStep extends Pick<LearnerEvent, 'kata' | 'step' | 'finished'> {
  /** The step at which the room first saw them. */
  from: number | null;
}

export interface PastSeat {
  seat: number;
  /** Every name that it has had, the latest last. */
  names: string[];
  state: 'seated' | 'left' | 'removed';
  /** Release 1.0.0 did not record it. */
  leftAt?: number;
  reached: FurthestStep[];
  history: PairHistory;
  /** When each event happened, in seconds since 1970, by its id. */
  times: Map<string, number>;
}

export async function readSeats(
  records: AsyncIterable<LogRecord>,
): Promise<{ seats: PastSeat[]; secrets: string[] }> {
  const seats = new Map<number, PastSeat>();
  const secrets: string[] = [];
  for await (const record of records) {
    if (record.type === 'room') secrets.push(record.code);
    if ('secret' in record) secrets.push(record.secret);
    if (record.type === 'join' && !seats.has(record.seat))
      seats.set(record.seat, newSeat(record.seat));
    const seat = 'seat' in record && seats.get(record.seat);
    if (seat) apply(seat, record);
  }
  return { seats: [...seats.values()].sort((a, b) => a.seat - b.seat), secrets };
}

function newSeat(seat: number): PastSeat {
  const history = new PairHistory();
  return { seat, names: [], state: 'seated', reached: [], history, times: new Map() };
}

function apply(seat: PastSeat, record: LogRecord): void {
  if (record.type === 'join') seat.names.push(record.name);
  if (record.type === 'leave') {
    seat.state = record.wasRemoved ? 'removed' : 'left';
    seat.leftAt = record.time && toSeconds(record.time);
  }
  if (record.type === 'advice') seat.history.addIdleAdvice(record);
  if (record.type !== 'event' || seat.times.has(record.event.id)) return;
  const time = toSeconds(record.time);
  seat.times.set(record.event.id, time);
  seat.history.add(record.event, time);
  reach(seat.reached, record.event);
}

function reach(reached: FurthestStep[], { kata, step, finished }: LearnerEvent): void {
  const known = reached.find((it) => it.kata === kata);
  if (!known) return void reached.push({ kata, from: step, step, finished });
  if ((step ?? 0) > (known.step ?? 0)) known.step = step;
  known.finished ||= finished;
}

function toSeconds(milliseconds: number): number {
  return Math.floor(milliseconds / 1000);
}
