import type { IncomingMessage } from 'node:http';
import { deliverySchema, joinSchema, limits } from '../../../core/room/protocol';
import { Refusal } from '../../../core/room/refusal';
import { readJson, type Route, sendHtml, sendJson } from './http';
import { isSameKey } from './keys';
import { joinPage } from './pages';
import { RateLimit } from './rate-limit';
import type { Room } from './room';
import type { Seat } from './seat';
import type { Stream } from './stream';

/** The room code buys a seat, and a seat's secret lets its owner send to that seat. Neither reads. */
export function learnerRoutes(room: Room, stream: Stream): Route[] {
  const rate = new RateLimit();

  const findSender = ({ headers, socket }: IncomingMessage): Seat | undefined => {
    const seat = room.seatOf(headers.authorization?.replace('Bearer ', '') ?? '');
    if (rate.allows(seat?.secret ?? socket.remoteAddress ?? '')) return seat;
    throw new Refusal(
      429,
      `the room takes ${limits.requestsPerSecond} requests a second from each learner.`,
      'Wait a moment, then try again.',
    );
  };
  const requireSender = (request: IncomingMessage): Seat => {
    const seat = findSender(request);
    if (seat) return seat;
    throw new Refusal(
      401,
      'the room does not know this workspace.',
      'Join again, or run `kata join --leave`.',
    );
  };
  const requireCode = (code: string): void => {
    if (isSameKey(code.toLowerCase(), room.keys.code)) return;
    throw new Refusal(
      403,
      'that is not the code of this room.',
      "Check the end of the address against the coach's.",
    );
  };
  const show = (seat: Seat): void => {
    // The learner may have left while their request was under way.
    if (room.seats.has(seat.number)) stream.send('card', seat.card());
  };

  return [
    [
      'GET /join/([^/]+)/?',
      ({ request, response }, code) => {
        findSender(request);
        requireCode(code);
        sendHtml(response, joinPage(`http://${request.headers.host}/join/${room.keys.code}`));
      },
    ],
    [
      'POST /join/([^/]+)',
      async ({ request, response }, code) => {
        const known = findSender(request);
        requireCode(code);
        const { name = 'Pair', present } = await readJson(request, joinSchema);
        if (known) await room.rename(known, name);
        const seat = known ?? (await room.join(name, present));
        show(seat);
        sendJson(response, { secret: seat.secret });
      },
    ],
    [
      'POST /events',
      async ({ request, response }) => {
        const seat = requireSender(request);
        if (await room.receive(seat, await readJson(request, deliverySchema))) show(seat);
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
