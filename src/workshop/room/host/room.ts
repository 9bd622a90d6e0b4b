import { isDeepStrictEqual } from 'node:util';
import type { Offer } from '../../../core/room/stream';
import type { Timer } from '../../../core/room/timer';
import { type Delivery, type LearnerEvent, limits, type News } from '../../../core/room/protocol';
import { Refusal } from '../../../core/room/refusal';
import { type Keys, newCode, newSecret } from './keys';
import { Log, type Place } from './log';
import { type LogRecord, ROOM_FORMAT } from './records';
import { Seat } from './seat';

/** A room is its log, replayed. Every change is a record: appended first, then applied. */
export class Room {
  /** The port is 0 until the room has first listened. */
  keys: Keys = { port: 0, code: newCode(), secret: newSecret() };
  offer: Offer | null = null;
  timer: Timer | null = null;
  readonly seats = new Map<number, Seat>();
  private readonly seatsBySecret = new Map<string, Seat>();
  private lastSeat = 0;

  private constructor(private readonly log: Log) {}

  static async open(file: string): Promise<Room> {
    const room = new Room(new Log(file));
    await room.log.replay((record, place) => room.apply(record, place));
    return room;
  }

  async listenOn(port: number): Promise<void> {
    if (port === this.keys.port) return;
    await this.save({ type: 'room', format: ROOM_FORMAT, ...this.keys, port });
  }

  seatOf(secret: string): Seat | undefined {
    return this.seatsBySecret.get(secret);
  }

  async join(name: string, present: LearnerEvent): Promise<Seat> {
    if (this.seats.size >= limits.learners) {
      throw new Refusal(
        409,
        `the room is full: it has ${limits.learners} learners.`,
        'Ask the coach to host a second room.',
      );
    }
    const secret = newSecret();
    this.record({ type: 'join', seat: this.lastSeat + 1, time: Date.now(), name, secret });
    const seat = this.seatOf(secret)!;
    await this.receive(seat, { events: [present] });
    return seat;
  }

  rename({ number, secret }: Seat, name: string): Promise<void> {
    return this.save({ type: 'join', seat: number, time: Date.now(), name, secret });
  }

  /** Resolves once the delivery is on the disk, with whether any of it was new. */
  async receive(seat: Seat, { events, advice }: Delivery): Promise<boolean> {
    let isNew = false;
    for (const event of events) {
      if (seat.has(event)) continue;
      this.record({ type: 'event', seat: seat.number, time: Date.now() - event.age, event });
      isNew = true;
    }
    if (advice && !isDeepStrictEqual(advice, seat.laterAdvice)) {
      this.record({ type: 'advice', seat: seat.number, advice });
      isNew = true;
    }
    await this.log.flush();
    return isNew;
  }

  leave({ number }: Seat): Promise<void> {
    return this.save({ type: 'leave', seat: number });
  }

  call(offer: Offer | null): Promise<void> {
    return this.save({ type: 'call', offer });
  }

  setTimer(seconds: number | null): Promise<void> {
    return this.save({ type: 'timer', time: Date.now(), seconds });
  }

  newsFor({ offer }: Seat): News {
    const { timer } = this;
    return {
      offer,
      timer: timer && { seconds: timer.seconds, age: Math.max(Date.now() - timer.startedAt, 0) },
    };
  }

  /** One of a learner's events that came with files, read from the log. The first is number 1. */
  snapshot(seat: Seat, number: number): LearnerEvent | undefined {
    const place = seat.snapshots[number - 1];
    const record = place && this.log.read(place);
    return record?.type === 'event' ? record.event : undefined;
  }

  private save(record: LogRecord): Promise<void> {
    this.record(record);
    return this.log.flush();
  }

  private record(record: LogRecord): void {
    this.apply(record, this.log.append(record));
  }

  private apply(record: LogRecord, place: Place): void {
    if (record.type === 'room') {
      this.keys = { port: record.port, code: record.code, secret: record.secret };
    } else if (record.type === 'call') {
      this.offer = record.offer;
      this.seats.forEach((seat) => seat.call(record.offer));
    } else if (record.type === 'timer') {
      this.timer = record.seconds ? { seconds: record.seconds, startedAt: record.time } : null;
    } else {
      this.applyToSeat(record, place);
    }
  }

  private applyToSeat(record: Extract<LogRecord, { seat: number }>, place: Place): void {
    const seat = this.seats.get(record.seat);
    if (!seat) {
      if (record.type === 'join')
        this.addSeat(new Seat(record.seat, record.secret, record.name, record.time));
      return;
    }
    if (record.type === 'join') seat.name = record.name;
    if (record.type === 'event') seat.add(record.event, record.time, place);
    if (record.type === 'advice') seat.laterAdvice = record.advice;
    if (record.type === 'leave') {
      this.seats.delete(seat.number);
      this.seatsBySecret.delete(seat.secret);
    }
  }

  private addSeat(seat: Seat): void {
    this.seats.set(seat.number, seat);
    this.seatsBySecret.set(seat.secret, seat);
    this.lastSeat = Math.max(this.lastSeat, seat.number);
    seat.call(this.offer);
  }
}
