import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProgress } from '../../../../../src/workspace/progress';
import { eventually } from '../../../../support/commands';
import {
  ask,
  cards,
  cleanUp,
  event,
  listenTo,
  news,
  send,
  serveRoom,
  sit,
} from '../../../../support/room';

afterEach(async () => {
  jest.restoreAllMocks();
  await cleanUp();
});

const STATE = { format: 1, head: '0'.repeat(40), progress: newProgress(null, null) };
const typed = (text) => ({ paths: ['src/a.ts'], files: [['src/a.ts', text]] });

/** The requests of one person in a seat. */
function personIn(host, link, person) {
  const post = async (path, body = {}) => {
    const headers = { authorization: `Bearer ${link}` };
    const answer = await ask(new URL(path, host.join), { person, ...body }, headers);
    return { status: answer.status, ...JSON.parse(answer.body) };
  };
  const act = (action, body = {}) => post(`/pair/${link}/${action}`, body);
  return {
    post,
    act,
    change: (handover, change) => post('/screen', { handover, change }),
    async connect() {
      await act('enter');
      const stream = await listenTo(new URL(`/pair/${link}/stream/${person}`, host.join));
      await eventually(async () => expect(stream.last('keyboard')).toBeDefined());
      return stream;
    },
  };
}

async function sharedSeat({ isShown = false } = {}) {
  const host = await serveRoom();
  const secret = await sit(host, 'Otters');
  const { link } = await personIn(host, secret, 'a').post('/invite');
  const [a, b, c] = ['a', 'b', 'c'].map((person) => personIn(host, link, person));
  if (isShown) await a.change(1, { ...typed('one'), state: STATE });
  return { host, secret, link, a, b, c };
}

it("gives a newcomer the driver's history and screen, and then each change", async () => {
  const { a, b } = await sharedSeat();
  await a.change(1, { ...typed('one'), objects: [['id', 'bytes']] });
  const stream = await b.connect();
  await a.change(1, { files: [['src/a.ts', 'two']] });
  await eventually(async () =>
    expect(stream.all('change')).toEqual([
      { objects: [['id', 'bytes']] },
      typed('one'),
      { files: [['src/a.ts', 'two']] },
    ]),
  );
  expect(stream.last('keyboard')).toMatchObject({
    driver: 'a',
    people: [
      { name: 'Person 1', isHere: false },
      { name: 'Person 2', isHere: true },
    ],
  });
});

it('gives the keyboard to one of two who take it at once, and takes no more from the last driver', async () => {
  const { a, b, c } = await sharedSeat({ isShown: true });
  await Promise.all([b.connect(), c.connect()]);
  const answers = await Promise.all([b, c].map((it) => it.act('take', { handover: 1 })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await a.change(1, typed('late'))).toMatchObject({
    status: 409,
    reason: expect.stringMatching(/^Person \d has just taken the keyboard/),
  });
});

it('passes the keyboard to the next who is here, or else leaves it', async () => {
  const { a, b, c } = await sharedSeat({ isShown: true });
  await b.act('enter');
  expect(await a.act('pass', { handover: 1 })).toMatchObject({ status: 503 });
  const now = performance.now.bind(performance);
  jest.spyOn(performance, 'now').mockImplementation(() => now() + 3000);
  expect(await a.act('pass', { handover: 1 })).toMatchObject({ isPassed: false });
  const stream = await c.connect();
  expect(await b.act('pass', { handover: 1 })).toMatchObject({ status: 409 });
  expect(await a.act('pass', { handover: 1 })).toMatchObject({ isPassed: true });
  await eventually(async () =>
    expect(stream.last('keyboard')).toMatchObject({ driver: 'c', handover: 2 }),
  );
});

it('keeps the handover, the screen and the history through a restart, less a line that was cut short', async () => {
  const { host, link, a, b } = await sharedSeat();
  await a.change(1, { ...typed('one'), state: STATE, objects: [['id', 'bytes']] });
  await b.act('enter');
  await b.act('take', { handover: 1 });
  appendFileSync(join(host.dir, '.kata-room/seats/1-history.jsonl'), '{"obj');
  const again = personIn(await serveRoom(host.dir), link, 'b');
  await again.change(2, { objects: [['more', 'bytes']] });
  const stream = await again.connect();
  expect(stream.all('change')).toEqual([
    { objects: [['id', 'bytes']] },
    { objects: [['more', 'bytes']] },
    { ...typed('one'), state: STATE },
  ]);
  expect(stream.last('keyboard')).toMatchObject({ driver: 'b', handover: 2 });
});

it("gives nobody the keyboard before the driver's work has come", async () => {
  const { b } = await sharedSeat();
  await b.act('enter');
  expect(await b.act('take', { handover: 1 })).toMatchObject({ status: 409 });
});

it('has the state of a run on the disk before it answers', async () => {
  const { host, link } = await sharedSeat({ isShown: true });
  const stream = await personIn(await serveRoom(host.dir), link, 'b').connect();
  expect(stream.last('change').state).toEqual(STATE);
});

it('opens a room whose file of a seat is damaged, without that link', async () => {
  const { host, link, secret } = await sharedSeat();
  writeFileSync(join(host.dir, '.kata-room/seats/1.json'), '{"li');
  const again = await serveRoom(host.dir);
  expect(await personIn(again, link, 'b').act('enter')).toMatchObject({ status: 401 });
  expect(await personIn(again, secret, 'a').post('/invite')).toMatchObject({ isNew: true });
});

it('gives by the link that seat and nothing else, until the pair ends it', async () => {
  const { host, secret, link, b } = await sharedSeat();
  const stream = await b.connect();
  const headers = { authorization: `Bearer ${link}` };
  const refused = [
    await ask(new URL('/leave', host.join), {}, headers),
    await ask(new URL(`/join/${link}`, host.join)),
    await ask(new URL(`/coach/${link}/stream`, host.join)),
  ];
  expect(refused.map(({ status }) => status)).toEqual([401, 403, 403]);
  await send(host, link, event({ light: 'red' }));
  expect(await cards(host)).toMatchObject([{ name: 'Otters', lights: ['red'] }]);
  const told = JSON.stringify([
    await news(host, link),
    await b.act('enter'),
    stream.last('keyboard'),
  ]);
  expect([secret, host.join.split('/').at(-1)].filter((it) => told.includes(it))).toEqual([]);

  await b.act('end');
  await eventually(async () => expect(stream.all('ended')).toHaveLength(1));
  const statuses = [await b.act('enter'), await send(host, link), await send(host, secret)];
  expect(statuses.map(({ status }) => status)).toEqual([401, 401, 200]);
});

it('ends the link of a seat that is removed', async () => {
  const { host, b } = await sharedSeat();
  await ask(`${host.coach}/seats/1/remove`, {});
  expect(await b.act('enter')).toMatchObject({ status: 401 });
});

it('holds eight people, and gives the place of one who has gone to a ninth', async () => {
  const { host, link } = await sharedSeat();
  const streams = [];
  for (const id of 'bcdefgh') streams.push(await personIn(host, link, id).connect());
  const ninth = personIn(host, link, 'i');
  expect(await ninth.act('enter')).toMatchObject({
    status: 409,
    reason: 'this seat is full: it has 8 people.',
  });
  streams[0].close();
  await eventually(async () => expect(await ninth.act('enter')).toMatchObject({ status: 200 }));
});

it.each([
  ['a path outside the workspace', 400, [{ files: [['../a.ts', '']] }]],
  ['a kata that is no name', 400, [{ kata: '../../coach' }]],
  ['a request that is too large', 413, [typed('x'.repeat(300_000))]],
  [
    'files that are too large together',
    413,
    [...'abcdef'].map((path) => ({ paths: [...'abcdef'], files: [[path, 'x'.repeat(200_000)]] })),
  ],
  ['too many changes in a second', 429, Array(21).fill(typed('x'))],
])('refuses %s', async (_, status, changes) => {
  const { a } = await sharedSeat();
  jest.spyOn(performance, 'now').mockReturnValue(1e9);
  const answers = [];
  for (const change of changes) answers.push((await a.change(1, change)).status);
  expect(answers).toEqual([...Array(changes.length - 1).fill(200), status]);
});

it('shows the teacher a seat live, and tells the pair while it does', async () => {
  const host = await serveRoom();
  const secret = await sit(host, 'Otters');
  const teacher = await listenTo(`${host.coach}/stream?watch=1&on=projector`);
  expect(await news(host, secret)).toMatchObject({ watchedOn: 'projector', seat: 1 });
  await personIn(host, secret, undefined).change(undefined, typed('one'));
  await eventually(async () =>
    expect(teacher.last('live')).toMatchObject({
      files: typed('one').files,
      names: ['Otters', 'otters'],
    }),
  );
  teacher.close();
  await eventually(async () => expect((await news(host, secret)).watchedOn).toBeUndefined());
});
