import * as v from 'valibot';
import type { Kata } from '../../../kata/kata';
import { constraintSchema, offerSchema, turnSecondsSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import type { RoomSettings } from '../../stream';
import { readJson, type Route, sendHtml, sendJson } from './http';
import { isSameKey } from './keys';
import type { Room } from './room';
import type { RoomContext } from './context';
import { teacherPage } from './teacher-page';

const timerSchema = v.object({ seconds: v.nullable(turnSecondsSchema) });
const kataSchema = v.object({ kata: v.string() });
const offeredSchema = v.object({ constraint: v.nullable(constraintSchema) });

/** Puts routes under the teacher's address, and refuses whoever lacks its secret. */
export function withSecret({ keys }: Room, routes: Route[]): Route[] {
  return routes.map(([pattern, handle]) => [
    pattern.replace(' ', ' /coach/([^/]+)'),
    (exchange, given, ...groups) => {
      if (isSameKey(given, keys.secret)) return handle(exchange, ...groups);
      throw new Refusal(
        403,
        "that is not the teacher's address.",
        'Use the one that the host printed.',
      );
    },
  ]);
}

/** The teacher's page, its stream, and what the teacher says to the whole room. */
export function teacherRoutes({ room, stream, book, katas, join, roomKata }: RoomContext): Route[] {
  const settings = (): RoomSettings => ({
    now: Date.now(),
    join,
    kata: roomKata().name,
    constraint: room.choices.constraint ?? null,
    offer: room.offer,
    timer: room.timer,
  });

  const setting = <T>(
    path: string,
    schema: v.GenericSchema<unknown, T>,
    set: (data: T) => Promise<void>,
  ): Route => [
    `POST ${path}`,
    async ({ request, response }) => {
      await set(await readJson(request, schema));
      stream.send('settings', settings());
      sendJson(response, {});
    },
  ];

  const moveTo = (kata: Kata): Promise<void> => {
    book.include(kata);
    return room.choose({ kata: kata.name });
  };

  return [
    ['GET /?', ({ response, top }) => sendHtml(response, teacherPage(top, katas))],
    [
      'GET /stream',
      ({ response }) =>
        stream.open(response, {
          ...settings(),
          cards: room.seats.all().map((seat) => seat.card()),
        }),
    ],
    setting('/kata', kataSchema, ({ kata }) => moveTo(requireKata(katas, kata))),
    setting('/constraint', offeredSchema, (choice) => room.choose(choice)),
    setting('/timer', timerSchema, ({ seconds }) => room.setTimer(seconds)),
    setting('/call', v.nullable(offerSchema), async (offer) => {
      if (offer) await moveTo(requireKata(katas, offer.kata, offer.step));
      await room.call(offer);
    }),
  ];
}

function requireKata(katas: Kata[], name: string, step?: number): Kata {
  const kata = katas.find((it) => it.name === name);
  if (kata && (step === undefined || kata.steps[step - 1])) return kata;
  const missing = kata ? 'step' : 'kata';
  throw new Refusal(400, `this room has no such ${missing}.`, 'Reload the page, and choose again.');
}
