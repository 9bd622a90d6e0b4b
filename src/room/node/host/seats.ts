import { roomLimits } from '../../protocol';
import type { CalledStep } from '../../stream';
import type { ByteRange } from './log';
import type { SeatRecord } from './records';
import { Seat } from './seat';

/** Who is in the room. A number is never given to two pairs. */
export class Seats {
  nextNumber = 1;
  private readonly byNumber = new Map<number, Seat>();
  private readonly bySecret = new Map<string, Seat>();
  private readonly removed = new Map<string, Seat>();

  all(): Seat[] {
    return [...this.byNumber.values()].sort((a, b) => a.number - b.number);
  }

  numbered(number: number): Seat | undefined {
    return this.byNumber.get(number);
  }

  withSecret(secret: string): Seat | undefined {
    return this.bySecret.get(secret);
  }

  removedWithSecret(secret: string): Seat | undefined {
    return this.removed.get(secret);
  }

  /** As `freeName`, among the seats other than `owner`. */
  freeName(wanted: string, owner?: Seat): string {
    const others = this.all().filter((seat) => seat !== owner);
    return freeName(
      wanted,
      others.map(({ name }) => name),
    );
  }

  /** `offer` is the call that stands, which a newcomer gets too. */
  apply(record: SeatRecord, place: ByteRange, offer: CalledStep | null): void {
    if (record.type === 'join' && !this.numbered(record.seat)) {
      const { seat: number, secret, time } = record;
      this.add(this.removed.get(secret) ?? new Seat(number, secret, time)).call(offer);
    }
    const seat = this.numbered(record.seat);
    if (!seat) return;
    if (record.type === 'join') seat.change(record.name, record.handSince ?? null);
    if (record.type === 'event') seat.add(record.event, record.time, place);
    if (record.type === 'advice') seat.addAdvice(record);
    if (record.type === 'leave') {
      this.byNumber.delete(seat.number);
      this.bySecret.delete(seat.secret);
      if (record.wasRemoved) this.removed.set(seat.secret, seat);
    }
  }

  private add(seat: Seat): Seat {
    this.byNumber.set(seat.number, seat);
    this.bySecret.set(seat.secret, seat);
    this.removed.delete(seat.secret);
    this.nextNumber = Math.max(this.nextNumber, seat.number + 1);
    return seat;
  }
}

/** The name itself, or with a number after it if it is taken. */
export function freeName(wanted: string, others: string[]): string {
  const taken = new Set(others.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) {
    const ending = ` (${number})`;
    name = wanted.slice(0, roomLimits.nameLength - ending.length).trimEnd() + ending;
  }
  return name;
}
