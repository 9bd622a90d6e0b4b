// The fixture is a room's log as release 1.0.0 wrote it, and what that host showed. A pair joined
// and ran amber, red and green; then came a call and a timer. Only its keys are replaced.
import { renderToString } from 'preact-render-to-string';
import { renderFile } from '../../../../src/room/node/host/sent-code';
import { folder, read, root } from '../../../support/folders';
import { ask, cleanUp, send, type ServedRoom, serveRoom, wholeRoom } from '../../../support/room';

const { log, shown } = JSON.parse(read(root, 'test/fixtures/released/room.json'));

let host: ServedRoom;
beforeEach(async () => {
  host = await serveRoom(folder({ '.kata-room/room.jsonl': `${log.join('\n')}\n` }));
});
afterEach(cleanUp);

it('shows the same seats, lights, call and timer', async () => {
  expect(await wholeRoom(host)).toMatchObject(shown);
});

it("keeps its code, the teacher's secret and the pair's", async () => {
  expect(host.join).toMatch(/\/join\/testcode$/);
  expect(host.coach).toMatch(/\/coach\/test-coach-secret$/);
  const news = JSON.parse((await send(host, 'test-seat-secret')).body);
  expect(news).toMatchObject({ offer: { kata: 'greetings', step: 2 }, timer: { seconds: 300 } });
});

it.each([
  [2, 'amber', ['test/greet.test.ts']],
  [3, 'red', ['src/greet.ts', 'test/greet.test.ts']],
  [4, 'green', ['src/greet.ts', 'test/greet.test.ts']],
])('shows the code of run %d, which was %s', async (run, light, paths) => {
  const events = log.flatMap((line: string) => JSON.parse(line).event ?? []);
  const { body } = await ask(`${host.coach}/seats/1/${run}`);
  expect(body).toContain(`light-${light}`);
  for (const path of paths) {
    const { text } = events[run - 1].files.find((file) => file.path === path);
    expect(body).toContain(renderToString(await renderFile(path, text)));
  }
});
