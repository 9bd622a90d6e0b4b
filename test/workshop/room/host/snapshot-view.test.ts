import { ask, cleanUp, event, send, sit, type ServedRoom, serveRoom } from '../../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

it('shows a huge line of code without highlighting it', async () => {
  const withCode = (text: string) => event({ files: [{ path: 'src/a.ts', text }] });
  const secret = await sit(host, 'Pair 1', withCode('const a = 1;'));
  await send(host, secret, withCode(`const <b>${'a'.repeat(150_000)}`));
  expect((await ask(`${host.coach}/seats/1/1`)).body).toContain('hljs-keyword');
  const { body } = await ask(`${host.coach}/seats/1/2`);
  expect(body.includes('<ins class="line">const &lt;b&gt;aaa')).toBe(true);
  expect(body.includes('<span class="line">const &lt;b&gt;aaa')).toBe(true);
});
