import { errorMessage } from '../../../core/errors';
import type { Files } from '../../../core/files';
import { readAssets } from '../../assets';
import { type Route, sendFile, sendHtml } from './http';
import { bookFailedPage, bookPendingPage } from './pages';

const ASSETS = ['base.css', 'room.css', 'room.js'];

/** What needs no code: the book, once it is built, and the pages' styles and script. */
export function openRoutes(building: Promise<Files>): Route[] {
  const assets = readAssets(ASSETS);
  let book: Files | undefined;
  let standIn = bookPendingPage();
  building.then(
    (files) => (book = files),
    (error: unknown) => (standIn = bookFailedPage(errorMessage(error))),
  );

  return [
    [
      'GET /(?:book)?',
      ({ response }) => void response.writeHead(302, { location: '/book/' }).end(),
    ],
    ['GET /assets/(.+)', ({ response }, name) => sendFile(response, name, assets.get(name))],
    [
      'GET /book/(.*)',
      ({ response }, rest) => {
        const path = rest === '' || rest.endsWith('/') ? `${rest}index.html` : rest;
        if (book) sendFile(response, path, book.get(path));
        else sendHtml(response, standIn, 503);
      },
    ],
  ];
}
