import { ask, cards, cleanUp, event, type ServedRoom, serveRoom } from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it.each([
  { origin: 'http://elsewhere.example' },
  { origin: 'null' },
  { host: 'elsewhere.example' },
])('gives nothing to a request with %j', async (headers) => {
  const body = { name: 'Pair 1', present: event() };
  const answers = [
    await ask(host.join, body, headers),
    await ask(host.coach, undefined, headers),
    await ask(host.book, undefined, headers),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403]);
  expect(await cards(host)).toEqual([]);
});
