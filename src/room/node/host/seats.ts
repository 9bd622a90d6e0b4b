import { roomLimits } from '../../protocol';
import type { CalledStep } from '../../stream';
import type { ByteRange } from './log';
import type { SeatRecord } from './records';
import { Seat } from './seat';

/** Who is in the room. A number is never given twice. */
export class Seats {
  nextNumber = 1;
  private readonly byNumber = new Map<number, Seat>();
  private readonly bySecret = new Map<string, Seat>();

  all(): Seat[] {
    return [...this.byNumber.values()];
  }

  numbered(number: number): Seat | undefined {
    return this.byNumber.get(number);
  }

  withSecret(secret: string): Seat | undefined {
    return this.bySecret.get(secret);
  }

  /** The name itself, or with a number after it if anyone but `owner` has it. */
  freeName(wanted: string, owner?: Seat): string {
    const others = this.all().filter((seat) => seat !== owner);
    const taken = new Set(others.map(({ name }) => name.toLowerCase()));
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) {
      const ending = ` (${number})`;
      name = wanted.slice(0, roomLimits.nameLength - ending.length).trimEnd() + ending;
    }
    return name;
  }

  /** `offer` is the call that stands, which a newcomer gets too. */
  apply(record: SeatRecord, place: ByteRange, offer: CalledStep | null): void {
    const seat = this.numbered(record.seat);
    if (!seat) {
      if (record.type === 'join')
        this.add(new Seat(record.seat, record.secret, record.name, record.time)).call(offer);
      return;
    }
    if (record.type === 'join')
      [seat.name, seat.handSince] = [record.name, record.handSince ?? null];
    if (record.type === 'event') seat.add(record.event, record.time, place);
    if (record.type === 'advice') seat.addAdvice(record);
    if (record.type === 'leave') {
      this.byNumber.delete(seat.number);
      this.bySecret.delete(seat.secret);
    }
  }

  private add(seat: Seat): Seat {
    this.byNumber.set(seat.number, seat);
    this.bySecret.set(seat.secret, seat);
    this.nextNumber = Math.max(this.nextNumber, seat.number + 1);
    return seat;
  }
}
