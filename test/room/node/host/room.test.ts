import { appendFileSync } from 'node:fs';
import {
  ask,
  cards,
  cleanUp,
  event,
  logFile,
  readLog,
  send,
  sit,
  type ServedRoom,
  serveRoom,
} from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it('puts a learner and their lights on the stream, and drops a repeat', async () => {
  const secret = await sit(host, 'Pair 1');
  const [red, green] = [event({ light: 'red' }), event({ light: 'green', step: 2 })];
  await send(host, secret, red, red);
  await send(host, secret, red, green);
  expect(await cards(host)).toMatchObject([{ name: 'Pair 1', step: 2, lights: ['red', 'green'] }]);
});

it('seats 500 learners, and another only when one leaves', async () => {
  await sit(host, 'Pair 1');
  const joined = JSON.parse(readLog(host).split('\n')[1]);
  for (let seat = 2; seat < 500; seat++) {
    appendFileSync(logFile(host), `${JSON.stringify({ ...joined, seat, secret: `s${seat}` })}\n`);
  }
  const full = await serveRoom(host.dir);
  const last = await sit(full, 'Pair 500');
  const knock = () => ask(full.join, { name: 'Pair 501', present: event() });
  expect(await knock()).toMatchObject({
    status: 409,
    body: expect.stringContaining('500 learners'),
  });
  await ask(new URL('/leave', full.join), {}, { authorization: `Bearer ${last}` });
  expect((await knock()).status).toBe(200);
});
