import {
  ask,
  cards,
  cleanUp,
  event,
  newFolder,
  type ServedRoom,
  serveRoom,
} from '../../../support/room';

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

it.each([
  [200, { host: 'room.test', origin: 'https://room.test' }],
  [200, { origin: 'https://room.test' }],
  [403, { host: 'room.test', origin: 'http://room.test' }],
  [403, { host: 'room.test', origin: 'https://elsewhere.example' }],
  [403, { host: 'elsewhere.example', 'x-forwarded-host': 'room.test' }],
  [403, { origin: 'https://elsewhere.example', 'x-forwarded-host': 'elsewhere.example' }],
])('with a public address, answers %d to %j', async (status, headers) => {
  const behind = await serveRoom(newFolder(), { publicUrl: new URL('https://room.test/a/') });
  expect((await ask(behind.join, { present: event() }, headers)).status).toBe(status);
});
