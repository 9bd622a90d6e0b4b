import { ask, cleanUp, event, send, sit, type ServedRoom, serveRoom } from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it('gives the room code and a learner’s secret none of the coach’s routes', async () => {
  const secret = await sit(host, 'Pair 1');
  const code = host.join.split('/').at(-1)!;
  for (const key of [code, secret]) {
    const at = (path: string) => new URL(`/coach/${key}${path}`, host.join);
    const answers = await Promise.all([
      ask(at('')),
      ask(at('/stream')),
      ask(at('/seats/1')),
      ask(at('/timer'), { seconds: 60 }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
  }
  expect((await send(host, code, event())).status).toBe(401);
  expect((await ask(`${host.join}x`, { name: 'Pair 2', present: event() })).status).toBe(403);
});
