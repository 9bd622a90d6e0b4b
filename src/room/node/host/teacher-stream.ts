// The stream of one of the teacher's pages: the room, and the screen of the seat that it watches.
import type { ServerResponse } from 'node:http';
import type { LiveScreen, RoomSettings, StreamEvents } from '../../stream';
import type { RoomContext } from './context';
import type { Seat } from './seat';
import { formatEvent } from './stream';
import { namesOf } from './unnamed';

/** A browser has six connections to a host, and needs some of them for everything else. */
const MOST_HELD_OPEN = 4;
const MOST_UNREAD_BYTES = 1024 * 1024;
const LINGER_MS = 1500;

export function fillTeacherStream(
  context: RoomContext,
  page: ServerResponse,
  query: Record<string, string>,
  settings: RoomSettings,
): void {
  const { room, stream } = context;
  send(page, 'room', { ...settings, cards: room.seats.all().map((seat) => seat.card()) });
  const watched = room.seats.numbered(Number(query.watch));
  if (watched) watch(context, watched, page, query.on === 'projector' ? 'projector' : 'page');
  // A page that may poll has the whole room now, and asks again in a second.
  if ('may-poll' in query && stream.size >= MOST_HELD_OPEN) page.end();
  else stream.add(page);
}

function watch(
  context: RoomContext,
  seat: Seat,
  page: ServerResponse,
  on: 'page' | 'projector',
): void {
  const shared = context.sharedSeats.of(seat);
  const notify = (): void => {
    const { files, cursor, view } = shared.screen;
    const live: LiveScreen = {
      seat: seat.number,
      files,
      cursor,
      view,
      names: namesOf(context, seat),
    };
    // A page that is behind can do without a keystroke, since each event is the whole screen.
    if (!page.writableEnded && page.writableLength < MOST_UNREAD_BYTES) send(page, 'live', live);
  };
  shared.watchers.set(notify, on);
  // The pair hears of it once a second, and must not miss a page that only polls.
  page.on('close', () => setTimeout(() => shared.watchers.delete(notify), LINGER_MS).unref());
  notify();
}

function send<Name extends keyof StreamEvents>(
  page: ServerResponse,
  name: Name,
  data: StreamEvents[Name],
): void {
  page.write(formatEvent(name, JSON.stringify(data)));
}
