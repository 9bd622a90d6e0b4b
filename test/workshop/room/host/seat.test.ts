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
afterEach(cleanUp);

it('counts the time without green from the first red, however late it arrives', async () => {
  const secret = await sit(host, 'Pair 1', event({ light: 'green', age: 900_000 }));
  await send(host, secret, event({ light: 'red', age: 600_000 }), event({ light: 'amber' }));
  const [card] = await cards(host);
  expect(Math.round((card.heardAt - card.notGreenSince!) / 60_000)).toBe(10);
});

it('offers a step until the learner has been there', async () => {
  const secret = await sit(host, 'Pair 1');
  const offer = async (...events: object[]) =>
    JSON.parse((await send(host, secret, ...events)).body).offer;
  await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
  expect(await offer()).toEqual({ kata: 'tiny', step: 2 });
  expect(await offer(event({ step: 2 }), event({ step: 1 }))).toBeNull();
  expect((await ask(`${host.coach}/call`, { kata: 'tiny', step: 3 })).status).toBe(400);
});
