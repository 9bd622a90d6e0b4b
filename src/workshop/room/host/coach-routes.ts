import * as v from 'valibot';
import type { Kata } from '../../../core/kata/kata';
import type { Settings } from '../../../core/room/stream';
import { offerSchema, turnSecondsSchema } from '../../../core/room/protocol';
import { Refusal } from '../../../core/room/refusal';
import { coachPage } from './coach-page';
import { notFound, readJson, type Route, sendHtml, sendJson } from './http';
import { isSameKey } from './keys';
import type { Room } from './room';
import { snapshotView } from './snapshot-view';
import type { Stream } from './stream';

const timerSchema = v.object({ seconds: v.nullable(turnSecondsSchema) });

export function coachRoutes(room: Room, stream: Stream, katas: Kata[], join: string): Route[] {
  const settings = (): Settings => ({
    now: Date.now(),
    join,
    offer: room.offer,
    timer: room.timer,
  });

  const secret = (method: string, path: string, handle: Route[1]): Route => [
    `${method} /coach/([^/]+)${path}`,
    (exchange, given, ...groups) => {
      if (isSameKey(given, room.keys.secret)) return handle(exchange, ...groups);
      throw new Refusal(
        403,
        "that is not the coach's address.",
        'Use the one that `kata host` printed.',
      );
    },
  ];

  return [
    // The page holds nothing of the room. It moves here to keep the secret off the projector.
    ['GET /coach/?', ({ response }) => sendHtml(response, coachPage(katas))],
    secret('GET', '/?', ({ response }) => sendHtml(response, coachPage(katas))),
    secret('GET', '/stream', ({ response }) => {
      const cards = [...room.seats.values()].map((seat) => seat.card());
      stream.open(response, { ...settings(), cards });
    }),
    secret('GET', '/seats/(\\d+)(?:/(\\d+))?', ({ response }, seatNumber, wanted) => {
      const seat = room.seats.get(Number(seatNumber));
      if (!seat) throw notFound();
      const number = wanted ? Number(wanted) : seat.snapshots.length;
      sendHtml(
        response,
        snapshotView(room.snapshot(seat, number), room.snapshot(seat, number - 1)).markup,
      );
    }),
    secret('POST', '/call', async ({ request, response }) => {
      const offer = await readJson(request, v.nullable(offerSchema));
      if (offer && !katas.find(({ name }) => name === offer.kata)?.steps[offer.step - 1]) {
        throw new Refusal(400, 'this room has no such step.', 'Reload the page, and choose again.');
      }
      await room.call(offer);
      stream.send('settings', settings());
      sendJson(response, {});
    }),
    secret('POST', '/timer', async ({ request, response }) => {
      await room.setTimer((await readJson(request, timerSchema)).seconds);
      stream.send('settings', settings());
      sendJson(response, {});
    }),
  ];
}
