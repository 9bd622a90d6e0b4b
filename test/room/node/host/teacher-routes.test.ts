import { findKata } from '../../../../src/kata/node/catalogue';
import {
  ask,
  cards,
  cleanUp,
  newFolder,
  news,
  readLog,
  wholeRoom,
  event,
  send,
  sit,
  type ServedRoom,
  serveRoom,
} from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it('gives the room code and a learner’s secret none of the teacher’s routes', async () => {
  const secret = await sit(host, 'Pair 1');
  const code = host.join.split('/').at(-1)!;
  for (const key of [code, secret]) {
    const at = (path: string) => new URL(`/coach/${key}${path}`, host.join);
    const answers = await Promise.all([
      ask(at('')),
      ask(at('/stream')),
      ask(at('/seats/1')),
      ask(at('/timer'), { seconds: 60 }),
      ask(at('/kata'), { kata: 'wallet' }),
      ask(at('/seats/1/remove'), {}),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  }
  expect((await send(host, code, event())).status).toBe(401);
  expect((await ask(`${host.join}x`, { name: 'Pair 2', present: event() })).status).toBe(403);
});

it('moves the room to another kata, which ends a call, and tells each pair until it follows', async () => {
  const secret = await sit(host, 'Pair 1');
  await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
  await ask(`${host.coach}/kata`, { kata: 'wallet' });
  expect(await news(host, secret)).toMatchObject({ offer: null, movedTo: 'wallet' });
  const events = [event({ kata: 'wallet' }), event({ kata: 'cat' })];
  expect(await news(host, secret, { events })).toMatchObject({ movedTo: null });
  expect((await ask(`${host.coach}/kata`, { kata: 'none' })).status).toBe(400);
});

it('keeps in the log the kata that a call chose, the constraint and a hand', async () => {
  const secret = await sit(host, 'Pair 1');
  await ask(`${host.coach}/call`, { kata: 'wallet', step: 2 });
  await ask(`${host.coach}/constraint`, { constraint: 'tcr' });
  await news(host, secret, { hand: true });
  const again = await serveRoom(host.dir);
  expect(await wholeRoom(again)).toMatchObject({ kata: 'wallet', offer: { step: 2 } });
  expect(await news(again, secret)).toMatchObject({ constraint: 'tcr', hand: true });
  await ask(`${again.coach}/seats/1/lower`, {});
  expect(await news(again, secret)).toMatchObject({ hand: false });
});

it('renames a seat to no name that is taken, and a reload does not undo it', async () => {
  const [secret] = [await sit(host, 'Pair 1'), await sit(host, 'Pair 2')];
  const rename = async (name) => (await ask(`${host.coach}/seats/1/name`, { name })).status;
  expect([await rename('pair 2'), await rename('Window')]).toEqual([409, 200]);
  const again = { name: 'Pair 1', keepsName: true, present: event() };
  await ask(host.join, again, { authorization: `Bearer ${secret}` });
  expect(await cards(host)).toMatchObject([{ name: 'Window' }, { name: 'Pair 2' }]);
});

it('removes a seat, and keeps in the log all that it sent', async () => {
  const more = {
    event: 'check',
    title: 'The first',
    codes: ['slip'],
    shown: { summary: '', due: 'Go', goals: [] },
  };
  const secret = await sit(host, 'Pair 1', event(more));
  await news(host, secret, { advice: ['Idle.'], codes: ['weak-tests'] });
  await ask(`${host.coach}/seats/1/remove`, {});
  expect([await cards(host), (await send(host, secret)).status]).toEqual([[], 401]);
  expect(
    readLog(host)
      .trim()
      .split('\n')
      .slice(-3)
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { event: more },
    { codes: ['weak-tests'] },
    { type: 'leave', wasRemoved: true },
  ]);
});

it('hosts a kata with no steps, and offers none of them for a call', async () => {
  const open = await serveRoom(newFolder(), { katas: [{ ...findKata('wallet'), steps: [] }] });
  expect((await ask(open.coach)).body).toContain('&quot;steps&quot;:[]');
  expect((await ask(`${open.coach}/call`, { kata: 'wallet', step: 1 })).status).toBe(400);
});

it('gives a pair that was removed its own seat back, with no new run', async () => {
  const secret = await sit(host, 'Pair 1', event({ light: 'red' }));
  await ask(`${host.coach}/seats/1/remove`, {});
  const again = { name: 'Pair 1', present: event({ light: 'red' }) };
  const welcome = await ask(host.join, again, { authorization: `Bearer ${secret}` });
  expect(JSON.parse(welcome.body)).toEqual({ secret, name: 'Pair 1', seat: 1 });
  expect(await cards(await serveRoom(host.dir))).toMatchObject([{ seat: 1, lights: ['red'] }]);
});

it("goes back to the room's kata when a call to another is withdrawn, even after a restart", async () => {
  const secret = await sit(host, 'Pair 1');
  for (const step of [2, 3]) await ask(`${host.coach}/call`, { kata: 'wallet', step });
  const again = await serveRoom(host.dir);
  await ask(`${again.coach}/call`, null);
  expect((await wholeRoom(again)).kata).toBe('tiny');
  expect(await news(again, secret)).toMatchObject({ offer: null, movedTo: null });
});

it('tells a call from the same one before it', async () => {
  const secret = await sit(host, 'Pair 1');
  const call = async () => {
    for (const offer of [null, { kata: 'tiny', step: 2 }]) await ask(`${host.coach}/call`, offer);
    return (await news(host, secret)).calls;
  };
  expect(await call()).not.toBe(await call());
});

it("takes the pair's names out of a run for the projector", async () => {
  const files = [{ path: 'src/answer.ts', text: '// by Zoë, for the answer\n' }];
  await sit(host, 'Zoë & Answer', event({ light: 'green', files }));
  const { body } = await ask(`${host.coach}/seats/1/1?unnamed`);
  expect(body).toContain('// by [name], for the answer');
});

it('says first, to the teacher and to a pair, that a kata needs a terminal', async () => {
  const room = await serveRoom(newFolder(), { katas: [findKata('cat')] });
  expect((await ask(room.join)).body).toContain('cannot run in a browser');
  expect((await ask(room.coach)).body).toContain('&quot;needsTerminal&quot;:true');
  expect(await news(room, await sit(room, 'Pair 1'))).toMatchObject({ needsTerminal: true });
});

it('answers HEAD for its stream', async () => {
  expect((await fetch(`${host.coach}/stream`, { method: 'HEAD' })).status).toBe(200);
});
