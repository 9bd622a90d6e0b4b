import {
  ask,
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

it('shows a huge line of code without highlighting it', async () => {
  const withCode = (text: string) => event({ files: [{ path: 'src/a.ts', text }] });
  const secret = await sit(host, 'Pair 1', withCode('const a = 1;'));
  await send(host, secret, withCode(`const <b>${'a'.repeat(150_000)}`));
  expect((await ask(`${host.coach}/seats/1/1`)).body).toContain('hljs-keyword');
  const { body } = await ask(`${host.coach}/seats/1/2`);
  expect(body.includes('<ins class="line">const &lt;b>aaa')).toBe(true);
  expect(body.includes('<span class="line">const &lt;b>aaa')).toBe(true);
});

it('shows the failure with its line, the goals and the idle advice of a past run', async () => {
  const files = [{ path: 'test/a.test.ts', text: 'one\ntwo\nthree\n' }];
  const failure = { test: 'adds', message: 'Expected: 3', file: 'test/a.test.ts', line: 2 };
  const shown = {
    summary: '1 failed',
    due: 'Go',
    goals: [{ say: 'No loop', met: false }],
    failure,
  };
  const secret = await sit(host, 'Pair 1', event({ light: 'red', files, shown }));
  await news(host, secret, { advice: ['Idle advice.'] });
  await send(host, secret, event({ light: 'green', files }));
  const { body } = await ask(`${host.coach}/seats/1/1`);
  expect(body).toMatch(
    /Failed: adds[^]*Expected: 3[^]*line 2[^]*<mark[^>]*>two[^]*No loop[^]*Idle/,
  );
  expect(body).not.toContain('Pair 1');
});

it('shows all of a large file that was rewritten, without comparing it', async () => {
  const withLines = (line: string) =>
    event({ files: [{ path: 'src/a.ts', text: `${line}\n`.repeat(30_000) }] });
  await send(host, await sit(host, 'Pair 1', withLines('a')), withLines('b'));
  const { body } = await ask(`${host.coach}/seats/1`);
  expect(body.includes('changed too much')).toBe(true);
  expect(body.match(/class="line">b/g).length).toBe(30_000);
});
