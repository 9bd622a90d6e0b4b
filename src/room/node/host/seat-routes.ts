import * as v from 'valibot';
import { type LearnerEvent, nameSchema } from '../../protocol';
import { hidingNames } from '../../hide';
import { hideInEvent, namesOf } from './unnamed';
import { Refusal } from '../../refusal';
import { notFound, readJson, type RequestContext, Routes } from './http';
import { leave, sendCard } from './learner-routes';
import type { RoomContext } from './context';
import type { Seat } from './seat';
import { renderSnapshot } from './render-snapshot';

/** What the teacher can see of one seat, and do with it. */
export function seatRoutes(context: RoomContext): Routes {
  const { room } = context;
  const seatOf = ({ req }: RequestContext): Seat =>
    room.seats.numbered(Number(req.param('seat'))) ?? notFound();

  return new Routes()
    .on('GET', ['/', '/:run{\\d+}'], async (c) => {
      const seat = seatOf(c);
      const run = Number(c.req.param('run') ?? seat.snapshots.length);
      const hide = c.req.query('unnamed') !== undefined && hidingNames(namesOf(context, seat));
      const read = (number: number): LearnerEvent | undefined => {
        const event = room.snapshot(seat, number);
        return event && hide ? hideInEvent(event, hide) : event;
      };
      return c.html(await renderSnapshot(read(run), read(run - 1)));
    })
    .get('/lights', (c) => c.json(seatOf(c).snapshots.map(({ light }) => light)))
    .get('/runs', (c) =>
      c.json(seatOf(c).snapshots.map(({ light, number }) => ({ light, number }))),
    )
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
      await leave(context, seat, {
        wasRemoved: true,
        isLeftOut: c.req.query('left-out') !== undefined || undefined,
      });
      return c.json({});
    });
}
