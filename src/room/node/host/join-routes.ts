import type { IncomingMessage } from 'node:http';
import { textFiles } from '../../../common/files';
import { type RoomKata, joinSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { isBuiltIn } from '../../../kata/node/catalogue';
import { needsTerminal } from '../../../book/node/practice/needs';
import { toSentKata } from '../sent-kata';
import { readJson, Routes, secretIn } from './http';
import { isSameKey } from './keys';
import { sendCard, withinLimit } from './learner-routes';
import { joinPage } from './scripted-pages';
import { RateLimit } from './rate-limit';
import type { RoomContext } from './context';
import { StaticFiles } from './static-files';

/** The room's code buys a seat, and the room's kata. */
export function joinRoutes(context: RoomContext): Routes {
  const { room, katas, join, roomKata } = context;
  const [guesses, rejoins, sentKatas] = [new RateLimit(), new RateLimit(), new StaticFiles()];
  const own = new Set(katas.filter((kata) => !isBuiltIn(kata)));

  // Only wrong codes count, since a whole room may share one address. Once they are spent, the
  // right one is refused too, or the refusal would tell a guesser that a guess was wrong.
  const requireCode = ({ socket: { remoteAddress = '' } }: IncomingMessage, code: string): void => {
    if (!guesses.isSpent(remoteAddress) && isSameKey(code.toLowerCase(), room.keys.code)) return;
    throw guesses.allows(remoteAddress)
      ? new Refusal(
          403,
          'that is not the code of this room.',
          "Check the end of the address against the teacher's.",
        )
      : new Refusal(
          429,
          'too many wrong codes have come from your network.',
          'Wait a moment, then try again.',
        );
  };

  return new Routes()
    .use('/join/:code/*', (c, next) => {
      requireCode(c.env.incoming, c.req.param('code'));
      return next();
    })
    .get('/join/:code/', (c) => c.redirect(`../${room.keys.code}`))
    .get('/join/:code', (c) => {
      // The machine may be on several networks, and this one is known to reach the learner.
      const asked = `http://${c.req.header('host')}/join/${room.keys.code}`;
      return c.html(joinPage(c.var.top, context.isPublic ? join : asked, roomKata()));
    })
    .post('/join/:code', async (c) => {
      const { name, keepsName, present } = await readJson(c, joinSchema);
      const known = room.seats.withSecret(secretIn(c));
      const removed = room.seats.removedWithSecret(secretIn(c));
      if (known && name && !keepsName) await room.rename(withinLimit(rejoins, known), name);
      if (removed) await room.rejoin(removed, name);
      const seat = known ?? removed ?? (await room.join(name, present));
      sendCard(context, seat);
      return c.json({ secret: seat.secret, name: seat.name, seat: seat.number });
    })
    .post('/join/:code/about', (c) => {
      const kata = roomKata();
      const { name, title } = kata;
      return c.json<RoomKata>({
        name,
        title,
        isOwn: own.has(kata),
        needsTerminal: needsTerminal(kata),
      });
    })
    .post('/join/:code/kata', (c) => {
      const [kata, path] = [roomKata(), `${roomKata().name}.json`];
      if (!sentKatas.has(path))
        sentKatas.add(textFiles({ [path]: JSON.stringify(toSentKata(kata)) }));
      return sentKatas.send(c, path);
    });
}
