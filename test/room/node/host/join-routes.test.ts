import {
  ask,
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
afterEach(async () => {
  jest.restoreAllMocks();
  await cleanUp();
});

const times = <T>(length: number, make: (index: number) => T) =>
  Promise.all(Array.from({ length }, (_, index) => make(index)));

it('seats two hundred pairs from one address at once, under names that differ', async () => {
  await times(200, () => sit(host, 'x'.repeat(40)));
  const names = (await cards(host)).map(({ name }) => name);
  expect(new Set(names).size).toBe(200);
  expect(names.at(-1)).toBe(`${'x'.repeat(34)} (200)`);
});

it('names a pair that gives no name', async () => {
  expect(JSON.parse((await ask(host.join, { present: event() })).body).name).toBe('Pair 1');
});

it('tells a guesser nothing after twenty wrong codes, while those who are seated carry on', async () => {
  const secret = await sit(host, 'Pair 1');
  const clock = jest.spyOn(performance, 'now').mockReturnValue(1e9);
  await times(20, (index) =>
    ask(`${host.join}${index}`, undefined, { 'x-forwarded-for': `192.0.2.${index}` }),
  );
  const [wrong, right] = [await ask(`${host.join}x`), await ask(host.join)];
  expect([wrong.status, right.status, right.body]).toEqual([429, 429, wrong.body]);
  expect((await send(host, secret)).status).toBe(200);
  clock.mockReturnValue(1e9 + 1000);
  expect((await ask(host.join)).status).toBe(200);
});

it('lets pairs join while many from an earlier room still knock', async () => {
  jest.spyOn(performance, 'now').mockReturnValue(1e9);
  await times(30, () => send(host, 'an-old-secret'));
  expect((await ask(host.join)).status).toBe(200);
});

it('gives the kata only for the code, and says whose it is', async () => {
  const about = async () => JSON.parse((await ask(`${host.join}/about`, {})).body);
  expect((await ask(`${host.join}x/kata`, {})).status).toBe(403);
  expect(await about()).toMatchObject({ name: 'tiny', isOwn: true });
  await ask(`${host.coach}/kata`, { kata: 'wallet' });
  expect(await about()).toMatchObject({ name: 'wallet', isOwn: false });
});
