import { ask, cleanUp, event, send, sit, type ServedRoom, serveRoom } from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it.each([
  ['{', /not valid JSON/],
  [{ name: ' ', present: event() }, /name/],
  [{ name: 'Pair 1', present: { ...event(), light: 'blue' } }, /present\.light/],
])('says what is wrong with a bad request (%#)', async (body, reason) => {
  expect(await ask(host.join, body)).toMatchObject({
    status: 400,
    body: expect.stringMatching(reason),
  });
});

it('refuses a request over 256 KB, and takes one just under', async () => {
  const secret = await sit(host, 'Pair 1');
  const sized = (kilobytes: number) =>
    event({ light: 'red', files: [{ path: 'src/a.ts', text: 'x'.repeat(kilobytes * 1024) }] });
  expect(await send(host, secret, sized(256))).toMatchObject({
    status: 413,
    body: expect.stringContaining('256 KB'),
  });
  expect((await send(host, secret, sized(255))).status).toBe(200);
});
