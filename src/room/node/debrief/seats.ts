// All who ever sat in a room. Its host forgets a pair that has left, and a debrief must not.
import { keyOf, type LearnerEvent } from '../../protocol';
import type { LogRecord, SeatRecord } from '../host/records';
import { Attempt } from './attempt';

export class PastSeat {
  /** Every name that it has had, the latest last. */
  readonly names: string[] = [];
  state: 'seated' | 'left' | 'removed' = 'seated';
  /** An older host did not record it. */
  leftAt?: number;
  isLeftOut = false;
  /** In the order in which the room first saw them. */
  readonly attempts: Attempt[] = [];
  /** The one that the pair was last seen in. */
  current?: Attempt;
  private readonly attemptOf = new Map<string, Attempt>();

  constructor(public seat: number) {}

  hasSent(event: LearnerEvent): boolean {
    return this.attemptOf.has(keyOf(event));
  }

  sitDown(seat: number, name: string): void {
    this.names.push(name);
    [this.seat, this.state, this.isLeftOut] = [seat, 'seated', false];
  }

  apply(record: SeatRecord): void {
    if (record.type === 'advice') this.current?.addIdleAdvice(record);
    if (record.type === 'event') this.add(record.event, toSeconds(record.time));
    if (record.type === 'join') this.sitDown(record.seat, record.name);
    if (record.type === 'leave') {
      this.state = record.wasRemoved ? 'removed' : 'left';
      this.leftAt = record.time && toSeconds(record.time);
      this.isLeftOut = record.isLeftOut === true;
    }
  }

  private add(event: LearnerEvent, time: number): void {
    const repeated = this.attemptOf.get(keyOf(event));
    if (repeated && event.isArrival) this.current = repeated;
    if (repeated) return;
    const continued = this.attemptContinuedBy(event);
    this.current = continued ?? new Attempt(event, time);
    if (continued) continued.add(event, time);
    else this.attempts.push(this.current);
    this.attemptOf.set(keyOf(event), this.current);
  }

  /** An older client does not name the entry before, so its events go by their order. */
  private attemptContinuedBy(sent: LearnerEvent): Attempt | undefined {
    const { parent, kata, time, event, isArrival } = sent;
    const named = parent ? this.attemptOf.get(keyOf({ id: parent, kata })) : undefined;
    if (time !== undefined) return named?.goBackTo(parent!) ? named : undefined;
    if (isArrival || event === 'start') return undefined;
    const attempts = this.current ? [...this.attempts, this.current] : [];
    return attempts.findLast(({ steps }) => steps.furthest.kata === kata);
  }
}

interface PastRoom {
  seats: PastSeat[];
  secrets: string[];
  /** The folders of the teacher's own katas. */
  kataDirs: string[];
}

export async function readSeats(records: AsyncIterable<LogRecord>): Promise<PastRoom> {
  const seats = new Map<number, PastSeat>();
  const secrets: string[] = [];
  const kataDirs: string[] = [];
  for await (const record of records) {
    if (record.type === 'room') secrets.push(record.code);
    if (record.type === 'room' && record.kataDir) kataDirs.push(record.kataDir);
    if ('secret' in record) secrets.push(record.secret);
    if (!('seat' in record)) continue;
    if (record.type === 'join' && !seats.has(record.seat))
      seats.set(record.seat, new PastSeat(record.seat));
    if (record.type === 'event') returnToFormerSeat(seats, record.seat, record.event);
    seats.get(record.seat)?.apply(record);
  }
  const inOrder = [...seats.values()].sort((a, b) => a.seat - b.seat);
  return { seats: inOrder, secrets, kataDirs };
}

/** A pair that left and joined again has a new seat, and is known by its name or by its last run. */
function returnToFormerSeat(
  seats: Map<number, PastSeat>,
  number: number,
  first: LearnerEvent,
): void {
  const newcomer = seats.get(number);
  if (!newcomer || newcomer.current) return;
  const name = newcomer.names[0]!;
  const former = [...seats.values()].findLast(
    (seat) =>
      seat.state !== 'seated' &&
      !seat.isLeftOut &&
      (seat.names.includes(name) || (first.light !== null && seat.hasSent(first))),
  );
  if (!former) return;
  seats.delete(former.seat);
  seats.set(number, former);
  former.sitDown(number, name);
}

function toSeconds(milliseconds: number): number {
  return Math.round(milliseconds / 1000);
}
