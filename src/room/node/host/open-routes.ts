import { readAssets } from '../../../book/node/assets';
import { notFound, Routes } from './http';
import { bookFailedPage, bookPendingPage } from './note-pages';
import type { RoomContext } from './context';
import { StaticFiles } from './static-files';
import { projectorPage, teacherPage } from './scripted-pages';

const ASSETS = [
  'base.css',
  'room.css',
  'room-code.css',
  'room-join.css',
  'browser-check.js',
  'room.js',
];

/** What needs no code: the book, the styles and script, and pages that hold nothing of the room. */
export function openRoutes({ book, katas }: RoomContext): Routes {
  const assets = new StaticFiles().add(readAssets(ASSETS));
  return (
    new Routes()
      // A location is relative, since a proxy may offer the room under any path.
      .on('GET', ['/', '/book'], (c) => c.redirect('book/'))
      .get('/assets/:name', (c) => assets.send(c, c.req.param('name')))
      // The teacher's page moves here to keep the secret off the projector.
      .on('GET', ['/coach', '/coach/'], (c) => c.html(teacherPage(c.var.top, katas)))
      .get('/projector', (c) => c.html(projectorPage(c.var.top)))
      .on('GET', ['/book/', '/book/:path{.+}'], (c) => {
        const path = (c.req.param('path') ?? '').replace(/(^|\/)$/, '$1index.html');
        if (book.files.has(path)) return book.files.send(c, path);
        const kata = katas.find(({ name }) => path.startsWith(`${name}/`)) ?? notFound();
        const state = book.request(kata);
        if (state === 'built') return book.files.send(c, path);
        if (state === 'building') return c.html(bookPendingPage(c.var.top), 503);
        return c.html(bookFailedPage(c.var.top, state.failure), 503);
      })
  );
}
