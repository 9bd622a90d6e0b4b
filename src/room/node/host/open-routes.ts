import { readAssets } from '../../../book/node/assets';
import { notFound, redirect, type Route, sendHtml } from './http';
import { bookFailedPage, bookPendingPage } from './pages';
import type { RoomContext } from './context';
import { StaticFiles } from './static-files';
import { projectorPage, teacherPage } from './teacher-page';

const ASSETS = [
  'base.css',
  'room.css',
  'room-code.css',
  'room-join.css',
  'browser-check.js',
  'room.js',
];

/** What needs no code: the book, the styles and script, and pages that hold nothing of the room. */
export function openRoutes({ book, katas }: RoomContext): Route[] {
  const assets = new StaticFiles().add(readAssets(ASSETS));
  return [
    ['GET /(?:book)?', ({ response }) => redirect(response, 'book/')],
    ['GET /assets/(.+)', (exchange, name) => assets.send(exchange, name)],
    // The teacher's page moves here to keep the secret off the projector.
    ['GET /coach/?', ({ response, top }) => sendHtml(response, teacherPage(top, katas))],
    ['GET /projector', ({ response, top }) => sendHtml(response, projectorPage(top))],
    [
      'GET /book/(.*)',
      (exchange, rest) => {
        const { response, top } = exchange;
        const path = rest === '' || rest.endsWith('/') ? `${rest}index.html` : rest;
        if (book.files.has(path)) return book.files.send(exchange, path);
        if (book.isBuilding) return sendHtml(response, bookPendingPage(top), 503);
        if (book.failure) return sendHtml(response, bookFailedPage(top, book.failure), 503);
        throw notFound();
      },
    ],
  ];
}
