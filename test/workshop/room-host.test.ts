import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { addressesOf } from '../../src/workshop/room/host/addresses';
import { RateLimit } from '../../src/workshop/room/host/rate-limit';
import {
  ask,
  cards,
  cleanUp,
  event,
  type Host,
  kata,
  logFile,
  newFolder,
  readLog,
  send,
  sit,
  startHost,
  stop,
} from '../support/room';

let host: Host;
beforeEach(async () => void (host = await startHost()));
afterEach(cleanUp);

describe('events', () => {
  it('puts a learner and their lights on the stream, and drops a repeat', async () => {
    const secret = await sit(host, 'Pair 1');
    const [red, green] = [event({ light: 'red' }), event({ light: 'green', step: 2 })];
    await send(host, secret, red, red);
    await send(host, secret, red, green);
    expect(await cards(host)).toMatchObject([
      { name: 'Pair 1', step: 2, lights: ['red', 'green'] },
    ]);
  });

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
});

describe('the log', () => {
  it('brings back the addresses, the call and every acknowledged event after kill -9', async () => {
    const secret = await sit(host, 'Pair 1');
    const red = event({ light: 'red' });
    await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
    await ask(`${host.coach}/timer`, { seconds: 300 });
    await send(host, secret, red);
    const before = await cards(host);
    await stop(host.process, 'SIGKILL');

    const again = await startHost(host.dir);
    expect([again.join, again.coach]).toEqual([host.join, host.coach]);
    const reply = JSON.parse((await send(again, secret, red)).body);
    expect(reply).toMatchObject({ offer: { step: 2 }, timer: { seconds: 300 } });
    expect(await cards(again)).toEqual(before);
  });

  it('drops a torn last line, and goes on after it', async () => {
    const secret = await sit(host, 'Pair 1');
    await stop(host.process, 'SIGKILL');
    appendFileSync(logFile(host), '{"type":"event","seat":1,"ev');
    const second = await startHost(host.dir);
    await send(second, secret, event({ light: 'green' }));
    await stop(second.process, 'SIGKILL');
    expect(await cards(await startHost(host.dir))).toMatchObject([{ lights: ['green'] }]);
  });

  it.each([
    ['a newer format', '{"format":2}\n{"torn', /has format 2.*\n.*Update the workbook/],
    ['a damaged line', 'nonsense\n', /line 1 of .*room\.jsonl.*\n.*--room/],
  ])('refuses %s, and leaves it as it is', async (_, log, message) => {
    await stop(host.process);
    writeFileSync(logFile(host), log);
    const { code, stderr } = await kata(host.dir, 'host', '--port=0');
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readFileSync(logFile(host), 'utf8')).toBe(log);
  });

  it('refuses a second host on the folder', async () => {
    const { code, stderr } = await kata(host.dir, 'host', '--port=0');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/another kata host .*\n.*--room/)]);
  });

  it('refuses a port that is in use', async () => {
    const { code, stderr } = await kata(newFolder(), 'host', '--port', new URL(host.join).port);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/port \d+ is in use.*\n.*--port/)]);
  });
});

describe('who gets what', () => {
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

  it('keeps two learners apart, even with one name and one event id', async () => {
    const [first, second] = [await sit(host, 'Pair 1'), await sit(host, 'Pair 1')];
    const red = event({ light: 'red' });
    await send(host, second, { ...red, light: 'amber', seat: 1 });
    await send(host, first, red);
    expect(await cards(host)).toMatchObject([{ lights: ['red'] }, { lights: ['amber'] }]);
  });

  it.each([
    { origin: 'http://elsewhere.example' },
    { origin: 'null' },
    { host: 'elsewhere.example' },
  ])('gives nothing to a request with %j', async (headers) => {
    const body = { name: 'Pair 1', present: event() };
    const answers = [
      await ask(host.join, body, headers),
      await ask(host.coach, undefined, headers),
      await ask(host.book, undefined, headers),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403]);
    expect(await cards(host)).toEqual([]);
  });

  it.each([
    ['{', /not valid JSON/],
    [{ name: ' ', present: event() }, /name/],
    [{ name: 'Pair 1', present: { ...event(), light: 'blue' } }, /present\.light/],
  ])('says what is wrong with a bad request (%#)', async (body, reason) => {
    expect(await ask(host.join, body)).toMatchObject({
      status: 400,
      body: expect.stringMatching(reason),
    });
  });

  it('offers other machines’ addresses only on a LAN, and keeps the coach on loopback', () => {
    const keys = { port: 80, code: 'code', secret: 'secret' };
    expect(new URL(host.join).hostname).toBe('127.0.0.1');
    expect(addressesOf(keys, ['192.0.2.1', '192.0.2.2'])).toEqual({
      join: 'http://192.0.2.1:80/join/code',
      otherJoins: ['http://192.0.2.2:80/join/code'],
      book: 'http://192.0.2.1:80/book/',
      coach: 'http://127.0.0.1:80/coach/secret',
    });
  });
});

describe('limits', () => {
  it('refuses a request over 256 KB, and takes one just under', async () => {
    const secret = await sit(host, 'Pair 1');
    const sized = (kilobytes: number) =>
      event({ light: 'red', files: [{ path: 'src/a.ts', text: 'x'.repeat(kilobytes * 1024) }] });
    expect(await send(host, secret, sized(256))).toMatchObject({
      status: 413,
      body: expect.stringContaining('256 KB'),
    });
    expect((await send(host, secret, sized(255))).status).toBe(200);
  });

  it('shows a huge line of code without highlighting it', async () => {
    const withCode = (text: string) => event({ files: [{ path: 'src/a.ts', text }] });
    const secret = await sit(host, 'Pair 1', withCode('const a = 1;'));
    await send(host, secret, withCode(`const <b>${'a'.repeat(150_000)}`));
    expect((await ask(`${host.coach}/seats/1/1`)).body).toContain('hljs-keyword');
    const { body } = await ask(`${host.coach}/seats/1/2`);
    expect(body.includes('<ins class="line">const &lt;b&gt;aaa')).toBe(true);
    expect(body.includes('<span class="line">const &lt;b&gt;aaa')).toBe(true);
  });

  it('refuses a learner who sends too fast, and nobody else', async () => {
    const [hasty, calm] = [await sit(host, 'Pair 1'), await sit(host, 'Pair 2')];
    const answers = await Promise.all(Array.from({ length: 200 }, () => send(host, hasty)));
    expect(answers.find(({ status }) => status === 429)?.body).toContain('20 requests a second');
    expect((await send(host, calm)).status).toBe(200);
  });

  it('allows twenty requests in a second, and twenty more in the next', () => {
    const limit = new RateLimit();
    const allowedAt = (now: number) =>
      Array.from({ length: 30 }, () => limit.allows('key', now)).filter(Boolean).length;
    expect([5000, 5999, 6000].map(allowedAt)).toEqual([20, 0, 20]);
  });

  it('seats 500 learners, and another only when one leaves', async () => {
    await sit(host, 'Pair 1');
    await stop(host.process);
    const joined = JSON.parse(readLog(host).split('\n')[1]);
    for (let seat = 2; seat < 500; seat++) {
      appendFileSync(logFile(host), `${JSON.stringify({ ...joined, seat, secret: `s${seat}` })}\n`);
    }
    const full = await startHost(host.dir);
    const last = await sit(full, 'Pair 500');
    const knock = () => ask(full.join, { name: 'Pair 501', present: event() });
    expect(await knock()).toMatchObject({
      status: 409,
      body: expect.stringContaining('500 learners'),
    });
    await ask(new URL('/leave', full.join), {}, { authorization: `Bearer ${last}` });
    expect((await knock()).status).toBe(200);
  });
});
