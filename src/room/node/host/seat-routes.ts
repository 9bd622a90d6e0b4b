import * as v from 'valibot';
import { nameSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { notFound, readJson, type Route, sendHtml, sendJson } from './http';
import { sendCard } from './learner-routes';
import type { RoomContext } from './context';
import type { Seat } from './seat';
import { snapshotView } from './snapshot-view';

/** What the teacher can see of one seat, and do with it. */
export function seatRoutes(context: RoomContext): Route[] {
  const { room, stream } = context;
  const seatAt = (number: string): Seat => {
    const seat = room.seats.numbered(Number(number));
    if (!seat) throw notFound();
    return seat;
  };

  return [
    [
      'GET /seats/(\\d+)(?:/(\\d+))?',
      async ({ response }, number, wanted) => {
        const seat = seatAt(number);
        const run = wanted ? Number(wanted) : seat.snapshots.length;
        const view = await snapshotView(room.snapshot(seat, run), room.snapshot(seat, run - 1));
        sendHtml(response, view.markup);
      },
    ],
    [
      'GET /seats/(\\d+)/lights',
      ({ response }, number) =>
        sendJson(
          response,
          seatAt(number).snapshots.map(({ light }) => light),
        ),
    ],
    [
      'POST /seats/(\\d+)/name',
      async ({ request, response }, number) => {
        const { name } = await readJson(request, v.object({ name: nameSchema }));
        const seat = seatAt(number);
        if (room.seats.freeName(name, seat) !== name)
          throw new Refusal(409, 'another pair has that name.', 'Choose another.');
        await room.rename(seat, name);
        sendCard(context, seat);
        sendJson(response, {});
      },
    ],
    [
      'POST /seats/(\\d+)/lower',
      async ({ response }, number) => {
        const seat = seatAt(number);
        if (await room.receive(seat, { events: [], hand: false })) sendCard(context, seat);
        sendJson(response, {});
      },
    ],
    [
      'POST /seats/(\\d+)/remove',
      async ({ response }, number) => {
        await room.leave(seatAt(number), { wasRemoved: true });
        stream.send('left', { seat: Number(number) });
        sendJson(response, {});
      },
    ],
  ];
}
