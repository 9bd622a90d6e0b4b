import { join } from 'node:path';
import type { Seat } from '../seat';
import type { Seats } from '../seats';
import { SeatFiles } from './seat-files';
import { SharedSeat } from './shared-seat';

/** The live side of every seat. Their files are in the folder `seats`, beside the room's log. */
export class SharedSeats {
  private readonly bySeat = new Map<Seat, SharedSeat>();

  constructor(
    private readonly roomDir: string,
    seats: Seats,
  ) {
    seats.all().forEach((seat) => this.of(seat));
  }

  of(seat: Seat): SharedSeat {
    if (!this.bySeat.has(seat))
      this.bySeat.set(
        seat,
        new SharedSeat(seat, new SeatFiles(join(this.roomDir, 'seats'), seat.number)),
      );
    return this.bySeat.get(seat)!;
  }

  withLink(link: string): SharedSeat | undefined {
    return [...this.bySeat.values()].find((shared) => shared.link === link);
  }

  remove(seat: Seat): void {
    this.of(seat).end();
    this.bySeat.delete(seat);
  }
}
