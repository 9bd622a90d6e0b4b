// The real `kata host`: what only a process of its own can show.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { bin, eventually, onPosix } from '../../support/commands';
import { newLaptop, runPrinted } from '../../support/printed';
import {
  start,
  ask,
  cards,
  cleanUp,
  event,
  type Host,
  kata,
  logFile,
  newFolder,
  send,
  sit,
  startHost,
  stop,
} from '../../support/room';

let host: Host;
beforeEach(async () => void (host = await startHost()));
afterEach(cleanUp);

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

it('offers only loopback without --lan', () => {
  expect(new URL(host.join).hostname).toBe('127.0.0.1');
});

it('serves the book once that is built', async () => {
  await eventually(async () =>
    expect((await ask(`${host.book}tiny/`)).body).toContain('The first'),
  );
});

it('serves the lessons at once after a restart, unless the kata was edited', async () => {
  const lesson = async ({ book }) => (await ask(`${book}tiny/01-first.html`)).body;
  await eventually(async () => expect(await lesson(host)).toContain('The first'));
  await stop(host.process, 'SIGKILL');
  const second = await startHost(host.dir);
  expect(await lesson(second)).toContain('The first');

  await stop(second.process);
  appendFileSync(`${host.dir}/tiny/steps/01-first/README.md`, '\nEdited.\n');
  const third = await startHost(host.dir);
  expect(await lesson(third)).toContain('being built');
  await eventually(async () => expect(await lesson(third)).toContain('Edited.'));
});

it('has every kata in the home page and the search, and leads from one to the next', async () => {
  const read = async (path) => (await ask(host.book + path)).body;
  for (const path of ['', 'search-index.js'])
    expect(await read(path)).toMatch(/tiny\/index\.html.*wallet\/index\.html/s);
  await eventually(async () => expect(await read('tiny/02-second.html')).toContain('Next kata'));
});

onPosix('prints a command that joins as it stands', async () => {
  let said = '';
  const second = start(newFolder(), process.execPath, bin, 'host', '--port=0', '--kata=./tiny');
  second.stdout.on('data', (text) => (said += text));
  await eventually(() => expect(said).toContain('Ctrl-C'));
  const [command] = /npx kata .*/.exec(said);
  expect(await runPrinted(newLaptop(), command)).toContain('You are in the room');
});

it('serves the practice page of every kata from the start', async () => {
  const pages = ['tiny', 'wallet'].map((name) => ask(`${host.book}${name}/practise.html`));
  expect((await Promise.all(pages)).map(({ status }) => status)).toEqual([200, 200]);
});
