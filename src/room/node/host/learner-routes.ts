import type { IncomingMessage } from 'node:http';
import { deliverySchema, roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';
import { readJson, type Route, sendJson } from './http';
import { RateLimit } from './rate-limit';
import type { Room } from './room';
import type { RoomContext } from './context';
import type { Seat } from './seat';

/** A seat's secret lets its owner send to that seat, and read nothing of the others. */
export function learnerRoutes(context: RoomContext): Route[] {
  const { room, stream } = context;
  const rate = new RateLimit();

  const requireSender = (request: IncomingMessage): Seat => {
    const seat = findSender(room, request);
    if (seat) return withinLimit(rate, seat);
    throw new Refusal(
      401,
      'the room does not know this workspace.',
      'Join again, or run `npx kata join --leave`.',
    );
  };

  return [
    [
      'POST /events',
      async ({ request, response }) => {
        const seat = requireSender(request);
        if (await room.receive(seat, await readJson(request, deliverySchema)))
          sendCard(context, seat);
        sendJson(response, room.newsFor(seat));
      },
    ],
    [
      'POST /leave',
      async ({ request, response }) => {
        const seat = requireSender(request);
        await room.leave(seat);
        stream.send('left', { seat: seat.number });
        sendJson(response, {});
      },
    ],
  ];
}

export function findSender({ seats }: Room, { headers }: IncomingMessage): Seat | undefined {
  return seats.withSecret(headers.authorization?.replace('Bearer ', '') ?? '');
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
