import { deliverySchema, roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';
import { readJson, type RequestContext, Routes } from './http';
import { RateLimit } from './rate-limit';
import type { Room } from './room';
import type { RoomContext } from './context';
import type { Seat } from './seat';

/** A seat's secret lets its owner send to that seat, and read nothing of the others. */
export function learnerRoutes(context: RoomContext): Routes {
  const { room, stream } = context;
  const rate = new RateLimit();

  const requireSender = (c: RequestContext): Seat => {
    const seat = findSender(room, c);
    if (seat) return withinLimit(rate, seat);
    throw new Refusal(
      401,
      'the room does not know this workspace.',
      'Join again, or run `npx kata join --leave`.',
    );
  };

  return new Routes()
    .post('/events', async (c) => {
      const seat = requireSender(c);
      if (await room.receive(seat, await readJson(c, deliverySchema))) sendCard(context, seat);
      return c.json(room.newsFor(seat));
    })
    .post('/leave', async (c) => {
      const seat = requireSender(c);
      await room.leave(seat);
      stream.send('left', { seat: seat.number });
      return c.json({});
    });
}

export function findSender({ seats }: Room, { req }: RequestContext): Seat | undefined {
  return seats.withSecret(req.header('authorization')?.replace('Bearer ', '') ?? '');
}

export function withinLimit(rate: RateLimit, seat: Seat): Seat {
  if (rate.allows(seat.secret)) return seat;
  throw new Refusal(
    429,
    `the room takes ${roomLimits.requestsPerSecond} requests a second from each learner.`,
    'Wait a moment, then try again.',
  );
}

/** Puts a seat's card on the teacher's page, unless the pair left while a request was under way. */
export function sendCard({ room, stream }: RoomContext, seat: Seat): void {
  if (room.seats.numbered(seat.number)) stream.send('card', seat.card());
}
