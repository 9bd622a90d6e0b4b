import { isDeepStrictEqual } from 'node:util';
import { type Delivery, type LearnerEvent, roomLimits, type News } from '../../protocol';
import { Refusal } from '../../refusal';
import type { CalledStep } from '../../stream';
import type { Timer } from '../../timer';
import { type Keys, newCode, newSecret } from './keys';
import { Log, type ByteRange } from './log';
import { type Choices, type LogRecord, ROOM_FORMAT } from './records';
import type { Seat } from './seat';
import { Seats } from './seats';
import { mergeAdvice } from './sent-advice';

/** A room is its log, replayed. Every change is a record: appended first, then applied. */
export class Room {
  /** The port is 0 until the room has first listened. */
  keys: Keys = { port: 0, code: newCode(), secret: newSecret() };
  choices: Choices = {};
  offer: CalledStep | null = null;
  timer: Timer | null = null;
  /** How many times the teacher has called the room to a step, or moved it to a kata. */
  private calls = 0;
  readonly seats = new Seats();

  private constructor(private readonly log: Log) {}

  static async open(file: string): Promise<Room> {
    const room = new Room(new Log(file));
    await room.log.replay((record, place) => room.apply(record, place));
    return room;
  }

  /** The first kata is the room's, unless the teacher chose another since starting with it. */
  start(port: number, katas: string[], kataDir?: string): Promise<void> {
    const [{ kata = '', startedWith }, [first]] = [this.choices, katas];
    const isKept = startedWith === first && katas.includes(kata);
    return this.choose({ kata: isKept ? kata : first, startedWith: first, kataDir }, port);
  }

  choose(choices: Choices, port: number = this.keys.port): Promise<void> {
    const settings = { ...this.keys, port, ...this.choices, ...choices };
    return this.save({ type: 'room', format: ROOM_FORMAT, ...settings });
  }

  async join(wanted: string | undefined, present: LearnerEvent): Promise<Seat> {
    this.requireSpace();
    const [number, secret] = [this.seats.nextNumber, newSecret()];
    const name = this.seats.freeName(wanted ?? `Pair ${number}`);
    this.record({ type: 'join', seat: number, time: Date.now(), name, secret });
    const seat = this.seats.numbered(number)!;
    await this.receive(seat, { events: [present] });
    return seat;
  }

  /** A pair that was removed gets its seat back, and what it did meanwhile follows. */
  async rejoin(seat: Seat, name = seat.name): Promise<void> {
    this.requireSpace();
    await this.rename(seat, name);
  }

  rename(seat: Seat, name: string): Promise<void> {
    this.change(seat, { name: this.seats.freeName(name, seat) });
    return this.log.flush();
  }

  /** Resolves once the delivery is on the disk, with whether any of it was new. */
  async receive(seat: Seat, { events, advice, codes, hand }: Delivery): Promise<boolean> {
    // The seat may have been removed while the request was being read.
    if (!this.seats.numbered(seat.number)) return false;
    const [time, sizeBefore] = [Date.now(), this.log.size];
    for (const event of events) {
      if (!seat.has(event))
        this.record({ type: 'event', seat: seat.number, time: time - event.age, event });
    }
    if (advice && !isDeepStrictEqual(advice, seat.laterAdvice.advice))
      this.record({ type: 'advice', seat: seat.number, advice, codes, time });
    if (hand === (seat.handSince === null)) this.change(seat, { handSince: hand ? time : null });
    const isNew = this.log.size > sizeBefore;
    await this.log.flush();
    return isNew;
  }

  leave({ number }: Seat, how: { wasRemoved?: boolean; isLeftOut?: boolean } = {}): Promise<void> {
    return this.save({ type: 'leave', seat: number, time: Date.now(), ...how });
  }

  call(offer: CalledStep | null): Promise<void> {
    return this.save({ type: 'call', offer });
  }

  setTimer(seconds: number | null): Promise<void> {
    return this.save({ type: 'timer', time: Date.now(), seconds });
  }

  newsFor({ offer, movedTo, handSince, name, number }: Seat): News {
    const { timer, choices, calls } = this;
    return {
      offer,
      timer: timer && { seconds: timer.seconds, age: Math.max(Date.now() - timer.startedAt, 0) },
      movedTo,
      constraint: choices.constraint ?? null,
      hand: handSince !== null,
      name,
      seat: number,
      calls,
    };
  }

  /** One of a pair's runs, read from the log. The first is number 1. */
  snapshot(seat: Seat, number: number): LearnerEvent | undefined {
    const { place, laterAdvice } = seat.snapshots[number - 1] ?? {};
    const record = place && this.log.read(place);
    if (record?.type !== 'event') return undefined;
    return { ...record.event, ...mergeAdvice(record.event, laterAdvice) };
  }

  private requireSpace(): void {
    if (this.seats.all().length < roomLimits.learners) return;
    const reason = `the room is full: it has ${roomLimits.learners} learners.`;
    throw new Refusal(409, reason, 'Ask the teacher to host a second room.');
  }

  private change(seat: Seat, changes: Partial<Pick<Seat, 'name' | 'handSince'>>): void {
    const { number, secret, name, handSince } = { ...seat, ...changes };
    this.record({ type: 'join', seat: number, time: Date.now(), name, secret, handSince });
  }

  private save(record: LogRecord): Promise<void> {
    this.record(record);
    return this.log.flush();
  }

  private record(record: LogRecord): void {
    this.apply(record, this.log.append(record));
  }

  private apply(record: LogRecord, place: ByteRange): void {
    if (record.type === 'room') {
      const { port, code, secret, kata, startedWith, kataDir, calledFrom, constraint } = record;
      if (kata && this.choices.kata && kata !== this.choices.kata) this.moveTo(kata);
      [this.keys, this.choices] = [
        { port, code, secret },
        { kata, startedWith, kataDir, calledFrom, constraint },
      ];
    } else if (record.type === 'call') {
      this.offer = record.offer;
      this.calls++;
      this.seats.all().forEach((seat) => seat.call(record.offer));
    } else if (record.type === 'timer') {
      this.timer = record.seconds ? { seconds: record.seconds, startedAt: record.time } : null;
    } else {
      this.seats.apply(record, place, this.offer);
    }
  }

  /** A call to a step of the kata before is over. */
  private moveTo(kata: string): void {
    this.offer = null;
    this.calls++;
    for (const seat of this.seats.all()) {
      seat.call(null);
      seat.invite(kata);
    }
  }
}
