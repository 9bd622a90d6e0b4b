import type { IncomingMessage } from 'node:http';
import { textFiles } from '../../../common/files';
import { type RoomKata, joinSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { isBuiltIn } from '../../../kata/node/catalogue';
import { packKata } from '../sent-kata';
import { readJson, redirect, type Route, sendHtml, sendJson } from './http';
import { isSameKey } from './keys';
import { findSender, sendCard, withinLimit } from './learner-routes';
import { joinPage } from './pages';
import { RateLimit } from './rate-limit';
import type { RoomContext } from './context';
import { StaticFiles } from './static-files';

/** The room's code buys a seat, and the room's kata. */
export function joinRoutes(context: RoomContext): Route[] {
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
  const withCode = (method: string, path: string, handle: Route[1]): Route => [
    `${method} /join/([^/]+)${path}`,
    (exchange, code) => {
      requireCode(exchange.request, code);
      return handle(exchange);
    },
  ];

  return [
    withCode('GET', '/', ({ response }) => redirect(response, `../${room.keys.code}`)),
    withCode('GET', '', ({ request, response, top }) => {
      // The machine may be on several networks, and this one is known to reach the learner.
      const asked = `http://${request.headers.host}/join/${room.keys.code}`;
      sendHtml(response, joinPage(top, context.isPublic ? join : asked, roomKata()));
    }),
    withCode('POST', '', async ({ request, response }) => {
      const { name, keepsName, present } = await readJson(request, joinSchema);
      const known = findSender(room, request);
      if (known && name && !keepsName) await room.rename(withinLimit(rejoins, known), name);
      const seat = known ?? (await room.join(name, present));
      sendCard(context, seat);
      sendJson(response, { secret: seat.secret, name: seat.name });
    }),
    withCode('POST', '/about', ({ response }) => {
      const kata = roomKata();
      sendJson(response, {
        name: kata.name,
        title: kata.title,
        isOwn: own.has(kata),
      } satisfies RoomKata);
    }),
    withCode('POST', '/kata', (exchange) => {
      const [kata, path] = [roomKata(), `${roomKata().name}.json`];
      if (!sentKatas.has(path))
        sentKatas.add(textFiles({ [path]: JSON.stringify(packKata(kata)) }));
      return sentKatas.send(exchange, path);
    }),
  ];
}
