import {
  ask,
  cards,
  cleanUp,
  event,
  news,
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

it.each([
  ['before it', true, { step: 1 }],
  ['in another kata', true, { kata: 'cat', step: 9 }],
  ['past it', false, { step: 3 }],
  ['finished', false, { finished: true }],
  ['in open practice', false, { step: null }],
])('calls to a step a pair that is %s: %s', async (_, isCalled, standing) => {
  const early = await sit(host, 'Pair 1', event(standing));
  await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
  const late = await sit(host, 'Pair 2', event(standing));
  const offers = [(await news(host, early)).offer, (await news(host, late)).offer];
  expect(offers.map(Boolean)).toEqual([isCalled, isCalled]);
});

it('keeps a call for a pair that comes back from open practice', async () => {
  const secret = await sit(host, 'Pair 1', event({ step: null, finished: true }));
  await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
  await send(host, secret, event({ step: 1 }));
  expect((await news(host, secret)).offer).toEqual({ kata: 'tiny', step: 2 });
});

it('says what is due, from the phase if a released client tells no more', async () => {
  await sit(host, 'Pair 1', event({ phase: 'green' }));
  await sit(host, 'Pair 2', event({ shown: { summary: '', due: 'Go back to green', goals: [] } }));
  expect(await cards(host)).toMatchObject([{ due: 'Make it pass' }, { due: 'Go back to green' }]);
});

it('begins the lights afresh in another kata, whose ids may be the same', async () => {
  const red = event({ light: 'red' });
  await send(host, await sit(host, 'Pair 1', red), { ...red, kata: 'cat', light: null });
  expect(await cards(host)).toMatchObject([{ kata: 'cat', lights: [], notGreenSince: null }]);
});

it('shows the light of the attempt that a pair has gone to, or come back to', async () => {
  const first = event({ light: 'green' });
  const secret = await sit(host, 'Pair 1', first);
  const lightsAfter = async (...events) => {
    await send(host, secret, ...events);
    return (await cards(host))[0].lights;
  };
  expect(await lightsAfter(event({ isArrival: true }))).toEqual([]);
  expect(await lightsAfter(event({ light: 'red' }))).toEqual(['red']);
  const back = { ...first, isArrival: true };
  expect(await lightsAfter(back, back)).toEqual(['green']);
  expect((await cards(host))[0].snapshots).toBe(3);
});

it('numbers the runs as the pair does, from 1 in each attempt', async () => {
  const [first, second] = [0, 1].map(() => event({ files: [], time: 1 }));
  const secret = await sit(host, 'Pair 1', first);
  const red = event({ light: 'red', time: 2, parent: first.id });
  await send(host, secret, red, { ...second, isArrival: true });
  await send(host, secret, event({ light: 'amber', time: 3, parent: second.id }));
  await send(host, secret, event({ light: 'green', time: 4, parent: red.id }));
  expect(JSON.parse((await ask(`${host.coach}/seats/1/runs`)).body)).toEqual([
    { light: null, number: 0 },
    { light: 'red', number: 1 },
    { light: null, number: 0 },
    { light: 'amber', number: 1 },
    { light: 'green', number: 2 },
  ]);
});
