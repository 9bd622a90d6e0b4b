import * as v from 'valibot';
import type { Kata } from '../../../kata/kata';
import { constraintSchema, offerSchema, turnSecondsSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import type { CalledStep, RoomSettings } from '../../stream';
import { readJson, type RequestContext, Routes } from './http';
import { isSameKey } from './keys';
import { seatRoutes } from './seat-routes';
import type { RoomContext } from './context';
import { openStream } from './stream';
import { fillTeacherStream } from './teacher-stream';
import { teacherPage } from './scripted-pages';
import { debriefPageOf } from '../debrief/in-background';

const timerSchema = v.object({ seconds: v.nullable(turnSecondsSchema) });
const kataSchema = v.object({ kata: v.string() });
const offeredSchema = v.object({ constraint: v.nullable(constraintSchema) });

/** All that lies under the teacher's address, which holds a secret. */
export function teacherRoutes(context: RoomContext): Routes {
  const { dir, room, katas } = context;
  return new Routes()
    .use('/coach/:secret/*', (c, next) => {
      if (isSameKey(c.req.param('secret'), room.keys.secret)) return next();
      throw new Refusal(
        403,
        "that is not the teacher's address.",
        'Use the one that the host printed.',
      );
    })
    .on('GET', ['/coach/:secret', '/coach/:secret/'], (c) => c.html(teacherPage(c.var.top, katas)))
    .route('/coach/:secret', wholeRoomRoutes(context))
    .route('/coach/:secret', debriefRoute(dir))
    .route('/coach/:secret/seats/:seat', seatRoutes(context));
}

/** The teacher's stream, and what the teacher says to the whole room. */
function wholeRoomRoutes(context: RoomContext): Routes {
  const { room, stream, book, katas, join, roomKata } = context;
  const settings = (): RoomSettings => ({
    now: Date.now(),
    join,
    kata: roomKata().name,
    constraint: room.choices.constraint ?? null,
    offer: room.offer,
    timer: room.timer,
  });

  const setting =
    <T>(schema: v.GenericSchema<unknown, T>, set: (data: T) => Promise<void>) =>
    async (c: RequestContext): Promise<Response> => {
      await set(await readJson(c, schema));
      stream.send('settings', settings());
      return c.json({});
    };

  const moveTo = (kata: Kata, calledFrom?: string): Promise<void> => {
    book.include(kata);
    return room.choose({ kata: kata.name, calledFrom });
  };

  // A call that is withdrawn takes back the change of kata that it made.
  const call = async (offer: CalledStep | null): Promise<void> => {
    const { kata, calledFrom } = room.choices;
    if (offer)
      await moveTo(
        requireKata(katas, offer.kata, offer.step),
        offer.kata === kata ? calledFrom : (calledFrom ?? kata),
      );
    else if (katas.some(({ name }) => name === calledFrom))
      await moveTo(requireKata(katas, calledFrom!));
    await room.call(offer);
  };

  return new Routes()
    .get('/stream', (c) =>
      openStream(c, (page) => fillTeacherStream(context, page, c.req.query(), settings())),
    )
    .post(
      '/kata',
      setting(kataSchema, ({ kata }) => moveTo(requireKata(katas, kata))),
    )
    .post(
      '/constraint',
      setting(offeredSchema, (choice) => room.choose(choice)),
    )
    .post(
      '/timer',
      setting(timerSchema, ({ seconds }) => room.setTimer(seconds)),
    )
    .post('/call', setting(v.nullable(offerSchema), call));
}

function requireKata(katas: Kata[], name: string, step?: number): Kata {
  const kata = katas.find((it) => it.name === name);
  if (kata && (step === undefined || kata.steps[step - 1])) return kata;
  const missing = kata ? 'step' : 'kata';
  throw new Refusal(400, `this room has no such ${missing}.`, 'Reload the page, and choose again.');
}

/** The teacher's page saves the answer as a file. */
function debriefRoute(dir: string): Routes {
  let isBusy = false;
  return new Routes().on('GET', ['/debrief', '/debrief/unnamed'], async (c) => {
    if (isBusy) throw new Refusal(409, 'a debrief is being made.', 'Wait until it has come.');
    isBusy = true;
    try {
      return c.html(await debriefPageOf(dir, { hideNames: c.req.path.endsWith('/unnamed') }));
    } finally {
      isBusy = false;
    }
  });
}
