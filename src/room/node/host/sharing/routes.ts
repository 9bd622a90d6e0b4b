import { Refusal } from '../../../refusal';
import {
  entrySchema,
  invitationSchema,
  lateWorkSchema,
  handoverSchema,
  updateSchema,
} from '../../../sharing/protocol';
import type { RoomContext } from '../context';
import { readJson, type RequestContext, Routes, secretIn } from '../http';
import { requireSender, withinLimit } from '../learner-routes';
import { RateLimit } from '../rate-limit';
import { openStream } from '../stream';
import type { SharedSeat } from './shared-seat';

/** A pair link gives one seat, and nothing else of the room. */
export function sharingRoutes(context: RoomContext): Routes {
  const { sharedSeats } = context;
  // Typing has a limit of its own, so that it can never hold up a handover.
  const [typing, others] = [new RateLimit(), new RateLimit()];

  const seatOfSender = (c: RequestContext, rate: RateLimit): SharedSeat =>
    sharedSeats.of(withinLimit(rate, requireSender(context, c)));

  const seatOfLink = ({ req }: RequestContext): SharedSeat => {
    const shared = sharedSeats.withLink(req.param('link')!);
    if (shared) return sharedSeats.of(withinLimit(others, shared.seat));
    throw new Refusal(
      401,
      'this pair link has been ended, or is not whole.',
      'Ask your partner for a new one.',
    );
  };

  // Each body is read before its seat is looked up, since the link may end meanwhile.
  return new Routes()
    .post('/invite', async (c) => {
      const { person } = await readJson(c, invitationSchema);
      const shared = seatOfSender(c, others);
      return c.json({ isNew: !shared.link, link: shared.invite(person) });
    })
    .post('/screen', async (c) => {
      const { person, handover, change } = await readJson(c, updateSchema);
      seatOfSender(c, typing).update(person, handover, change);
      return c.json({});
    })
    .post('/pair/:link/enter', async (c) => {
      const { person, name } = await readJson(c, entrySchema);
      const shared = seatOfLink(c);
      shared.enter(person, name);
      return c.json({ isOwner: secretIn(c) === shared.seat.secret, seatName: shared.seat.name });
    })
    .get('/pair/:link/stream/:person', (c) => {
      const shared = seatOfLink(c);
      const { id } = shared.personWith(c.req.param('person'));
      return openStream(c, (page) => shared.connect(id, page));
    })
    .post('/pair/:link/take', async (c) => {
      const { person, handover } = await readJson(c, handoverSchema);
      seatOfLink(c).take(person, handover);
      return c.json({});
    })
    .post('/pair/:link/pass', async (c) => {
      const { person, handover } = await readJson(c, handoverSchema);
      return c.json({ isPassed: seatOfLink(c).pass(person, handover) });
    })
    .post('/pair/:link/late', async (c) => {
      const { person, files } = await readJson(c, lateWorkSchema);
      seatOfLink(c).sendLateWork(person, files);
      return c.json({});
    })
    .post('/pair/:link/end', (c) => {
      seatOfLink(c).end();
      return c.json({});
    });
}
