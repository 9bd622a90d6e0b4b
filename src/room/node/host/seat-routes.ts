import * as v from 'valibot';
import { nameSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { notFound, readJson, type RequestContext, Routes } from './http';
import { sendCard } from './learner-routes';
import type { RoomContext } from './context';
import type { Seat } from './seat';
import { renderSnapshot } from './render-snapshot';

/** What the teacher can see of one seat, and do with it. */
export function seatRoutes(context: RoomContext): Routes {
  const { room, stream } = context;
  const seatOf = ({ req }: RequestContext): Seat =>
    room.seats.numbered(Number(req.param('seat'))) ?? notFound();

  return new Routes()
    .on('GET', ['/', '/:run{\\d+}'], async (c) => {
      const seat = seatOf(c);
      const run = Number(c.req.param('run') ?? seat.snapshots.length);
      const markup = await renderSnapshot(room.snapshot(seat, run), room.snapshot(seat, run - 1));
      return c.html(markup);
    })
    .get('/lights', (c) => c.json(seatOf(c).snapshots.map(({ light }) => light)))
    .post('/name', async (c) => {
      const { name } = await readJson(c, v.object({ name: nameSchema }));
      const seat = seatOf(c);
      if (room.seats.freeName(name, seat) !== name)
        throw new Refusal(409, 'another pair has that name.', 'Choose another.');
      await room.rename(seat, name);
      sendCard(context, seat);
      return c.json({});
    })
    .post('/lower', async (c) => {
      const seat = seatOf(c);
      if (await room.receive(seat, { events: [], hand: false })) sendCard(context, seat);
      return c.json({});
    })
    .post('/remove', async (c) => {
      const seat = seatOf(c);
      await room.leave(seat, { wasRemoved: true });
      stream.send('left', { seat: seat.number });
      return c.json({});
    });
}
