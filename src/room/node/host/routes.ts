import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { errorMessage } from '../../../common/errors';
import type { Kata } from '../../../kata/kata';
import { roomLimits } from '../../protocol';
import { Refusal } from '../../refusal';
import { Book, type BookSources } from './book';
import type { RoomContext } from './context';
import { guard } from './guard';
import { limitBody, notFound, type RequestContext, Routes } from './http';
import { joinRoutes } from './join-routes';
import { learnerRoutes } from './learner-routes';
import { openRoutes } from './open-routes';
import { refusalPage } from './note-pages';
import type { Room } from './room';
import { sharingRoutes } from './sharing/routes';
import { SharedSeats } from './sharing/shared-seats';
import type { StreamEvents } from '../../stream';
import { Stream } from './stream';
import { teacherRoutes } from './teacher-routes';

/** What a room offers, and where. */
export interface RoomOptions extends BookSources {
  /** The folder that holds its log. */
  dir: string;
  /** The first is the room's kata, until the teacher chooses another. */
  katas: Kata[];
  publicUrl?: URL;
}

export function listenerFor(room: Room, join: string, options: RoomOptions): RequestListener {
  const { dir, katas, publicUrl } = options;
  const roomKata = (): Kata => katas.find(({ name }) => name === room.choices.kata)!;
  const book = new Book(options);
  const [stream, sharedSeats] = [new Stream<StreamEvents>(), new SharedSeats(dir, room.seats)];
  const isPublic = publicUrl !== undefined;
  const context = { dir, room, stream, sharedSeats, book, katas, join, isPublic, roomKata };
  book.include(roomKata());
  if (options.buildsWholeBook) void book.includeInTurn(katas);

  const app = new Routes().use(guard(publicUrl)).post('*', limitBody);
  // Some proxies take the public address's path off a request, and others leave it on.
  const routes = allRoutes(context);
  for (const base of new Set(['/', publicUrl?.pathname ?? '/'])) {
    app.use(`${base}*`, (c, next) => {
      const path = new URL(c.req.url).pathname.slice(base.length);
      c.set('top', '../'.repeat(path.split('/').length - 1));
      return next();
    });
    app.route(base, routes);
  }
  return getRequestListener(app.notFound(notFound).onError(refuse).fetch);
}

function allRoutes(context: RoomContext): Routes {
  return new Routes()
    .route('/', learnerRoutes(context))
    .route('/', sharingRoutes(context))
    .route('/', joinRoutes(context))
    .route('/', teacherRoutes(context))
    .route('/', openRoutes(context));
}

/** Whatever goes wrong becomes a refusal, so that the host stays up. */
function refuse(error: Error, c: RequestContext): Response {
  const { status, message, next } =
    error instanceof Refusal
      ? error
      : new Refusal(500, `the host failed: ${errorMessage(error)}.`, 'Tell the teacher.');
  const reason = message.slice(0, roomLimits.textLength);
  return c.req.header('accept')?.includes('text/html')
    ? c.html(refusalPage(c.var.top ?? '', reason, next), status as ContentfulStatusCode)
    : c.json({ reason, next }, status as ContentfulStatusCode);
}
