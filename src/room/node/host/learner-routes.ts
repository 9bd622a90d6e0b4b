import { needsTerminal } from '../../../book/node/practice/needs';
import { deliverySchema, type News, roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';
import { readJson, type RequestContext, Routes, secretIn } from './http';
import { RateLimit } from './rate-limit';
import type { Room } from './room';
import type { RoomContext } from './context';
import type { Seat } from './seat';

/** A seat's secret lets its owner send to that seat, and read nothing of the others. */
export function learnerRoutes(context: RoomContext): Routes {
  const { room } = context;
  const rate = new RateLimit();
  return new Routes()
    .post('/events', async (c) => {
      const seat = withinLimit(rate, requireSender(context, c));
      if (await room.receive(seat, await readJson(c, deliverySchema))) sendCard(context, seat);
      return c.json(newsFor(context, seat));
    })
    .post('/leave', async (c) => {
      // Someone who came by a pair link can leave only by not sending.
      const seat = room.seats.withSecret(secretIn(c)) ?? refuseUnknown();
      await leave(context, withinLimit(rate, seat));
      return c.json({});
    });
}

export function requireSender({ room, sharedSeats }: RoomContext, c: RequestContext): Seat {
  const secret = secretIn(c);
  return room.seats.withSecret(secret) ?? sharedSeats.withLink(secret)?.seat ?? refuseUnknown();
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

export async function leave(
  { room, stream, sharedSeats }: RoomContext,
  seat: Seat,
  how?: Parameters<Room['leave']>[1],
): Promise<void> {
  await room.leave(seat, how);
  sharedSeats.remove(seat);
  stream.send('left', { seat: seat.number });
}

function newsFor({ room, sharedSeats, roomKata }: RoomContext, seat: Seat): News {
  const places = [...sharedSeats.of(seat).watchers.values()];
  const watchedOn = places.includes('projector') ? 'projector' : places[0];
  return {
    ...room.newsFor(seat),
    watchedOn,
    needsTerminal: needsTerminal(roomKata()) || undefined,
  };
}

function refuseUnknown(): never {
  throw new Refusal(
    401,
    'the room does not know this workspace.',
    'Join again, or run `npx kata join --leave`.',
  );
}
