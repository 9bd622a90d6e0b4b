import {
  cards,
  cleanUp,
  event,
  send,
  sit,
  type ServedRoom,
  serveRoom,
} from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it('keeps two learners apart, even with one name and one event id', async () => {
  const [first, second] = [await sit(host, 'Pair 1'), await sit(host, 'Pair 1')];
  const red = event({ light: 'red' });
  await send(host, second, { ...red, light: 'amber', seat: 1 });
  await send(host, first, red);
  expect(await cards(host)).toMatchObject([{ lights: ['red'] }, { lights: ['amber'] }]);
});

it('refuses a learner who sends too fast, and nobody else', async () => {
  const [hasty, calm] = [await sit(host, 'Pair 1'), await sit(host, 'Pair 2')];
  const answers = await Promise.all(Array.from({ length: 200 }, () => send(host, hasty)));
  expect(answers.find(({ status }) => status === 429)?.body).toContain('20 requests a second');
  expect((await send(host, calm)).status).toBe(200);
});
