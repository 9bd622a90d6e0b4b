import type { RequestListener } from 'node:http';
import type { Files } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { Book } from './book';
import { debriefRoute } from './debrief-route';
import { joinRoutes } from './join-routes';
import { learnerRoutes } from './learner-routes';
import { openRoutes } from './open-routes';
import type { Room } from './room';
import { seatRoutes } from './seat-routes';
import { serve } from './serve';
import { Stream } from './stream';
import { teacherRoutes, withSecret } from './teacher-routes';

/** What a room offers, and where. */
export interface RoomOptions {
  /** The folder that holds its log. */
  dir: string;
  /** The first is the room's kata, until the teacher chooses another. */
  katas: Kata[];
  /** Gives a book that has this kata in it. It must leave the process free to answer requests. */
  buildBook(kata: Kata): Promise<Files>;
  /** Served under /book/ at once, before the book is built. */
  practice?: Files;
  publicUrl?: URL;
}

export function listenerFor(room: Room, join: string, options: RoomOptions): RequestListener {
  const { dir, katas, buildBook, practice, publicUrl } = options;
  const roomKata = (): Kata => katas.find(({ name }) => name === room.choices.kata)!;
  const book = new Book(buildBook, practice);
  const context = {
    room,
    stream: new Stream(),
    book,
    katas,
    join,
    isPublic: !!publicUrl,
    roomKata,
  };
  const routes = [
    ...learnerRoutes(context),
    ...joinRoutes(context),
    ...withSecret(room, [...teacherRoutes(context), ...seatRoutes(context), debriefRoute(dir)]),
    ...openRoutes(context),
  ];
  book.include(roomKata());
  return (request, response) => void serve(routes, request, response, publicUrl);
}
