// Rooms to test, in this process or in a real `kata host`, and real requests, all on loopback.
import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request,
  type Server,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { textFiles } from '../../src/common/files';
import type { Card, StreamEvents } from '../../src/room/stream';
import { writeFiles } from '../../src/node/disk';
import { findKata } from '../../src/kata/node/catalogue';
import { addressesOf, LOOPBACK } from '../../src/room/node/host/addresses';
import { Room } from '../../src/room/node/host/room';
import { listenerFor, type RoomOptions } from '../../src/room/node/host/routes';
import type { LearnerEvent, News } from '../../src/room/protocol';
import { bin, environment } from './commands';

export interface ServedRoom {
  dir: string;
  join: string;
  coach: string;
  book: string;
}

export interface Host extends ServedRoom {
  process: ChildProcess;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

const children: ChildProcess[] = [];
const servers: Server[] = [];
const folders: string[] = [];

export async function cleanUp(): Promise<void> {
  await Promise.all(children.splice(0).map((child) => stop(child)));
  servers.splice(0).forEach((server) => server.close().closeAllConnections());
  folders.splice(0).forEach((dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));
}

export async function stop(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
  if (child.kill(signal)) await once(child, 'exit');
}

/** A new folder with a kata of two steps in `tiny/`, whose book is quick to build. */
export function newFolder(): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'kata-room-')));
  folders.push(dir);
  const phases = { '1-green': { task: 'Pass.', file: 'src/answer.ts', hints: ['One.', 'Two.'] } };
  const step = (name: string, title: string): Record<string, string> => ({
    [`steps/${name}/README.md`]: `# ${title}\n`,
    [`steps/${name}/step.json`]: JSON.stringify({ title, addsBehaviour: false, phases }),
    [`steps/${name}/1-green/src/answer.ts`]: 'export const answer = 42;\n',
    [`steps/${name}/1-green/test/answer.test.ts`]: "it('works', () => expect(1).toBe(1));\n",
  });
  const files = {
    'KATA.md': '# Tiny\n',
    'steps/kata.json': JSON.stringify({
      format: 1,
      name: 'tiny',
      title: 'Tiny',
      teaches: 'Little',
      minutes: 1,
    }),
    ...step('01-first', 'The first'),
    ...step('02-second', 'The second'),
  };
  writeFiles(join(dir, 'tiny'), textFiles(files));
  return dir;
}

export function start(dir: string, command: string, ...args: string[]): ChildProcess {
  const child = spawn(command, args, { cwd: dir, env: environment() });
  children.push(child);
  return child;
}

export async function kata(
  dir: string,
  ...args: string[]
): Promise<{ code: number; stdout: string; stderr: string }> {
  const child = start(dir, process.execPath, bin, ...args);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout!),
    text(child.stderr!),
    once(child, 'exit'),
  ]);
  return { code, stdout, stderr };
}

export async function startHost(dir = newFolder(), ...flags: string[]): Promise<Host> {
  const child = start(
    dir,
    process.execPath,
    bin,
    'host',
    '--json',
    '--port=0',
    '--kata=./tiny',
    ...flags,
  );
  const complaint = text(child.stderr!);
  for await (const line of createInterface(child.stdout!)) {
    return { ...JSON.parse(line), process: child, dir };
  }
  throw new Error(`the host did not start: ${await complaint}`);
}

/** The host's routes in this process, with a book of one word. Far quicker than `startHost`. */
export async function serveRoom(
  dir = newFolder(),
  more: Partial<RoomOptions> = {},
): Promise<ServedRoom> {
  const file = logFile({ dir });
  mkdirSync(dirname(file), { recursive: true });
  const [room, server] = [await Room.open(file), createServer()];
  servers.push(server);
  await once(server.listen(0, LOOPBACK, 1024), 'listening');
  const options = {
    dir: dirname(file),
    katas: [findKata(join(newFolder(), 'tiny')), findKata('wallet')],
    buildBook: async () => textFiles({ 'index.html': 'Book' }),
    ...more,
  };
  await room.start(
    (server.address() as AddressInfo).port,
    options.katas.map(({ name }) => name),
  );
  server.on('request', listenerFor(room, addressesOf(room.keys, [], more.publicUrl).join, options));
  return { ...addressesOf(room.keys, []), dir };
}

export function logFile({ dir }: { dir: string }): string {
  return join(dir, '.kata-room', 'room.jsonl');
}

export function readLog(host: ServedRoom): string {
  return readFileSync(logFile(host), 'utf8');
}

/** A GET, or with a body a POST of JSON. */
export async function ask(url: string | URL, body?: unknown, headers = {}): Promise<Answer> {
  const method = body === undefined ? 'GET' : 'POST';
  const options = {
    method,
    agent: false,
    headers: { 'content-type': 'application/json', ...headers },
  };
  const sent = request(url, options).end(typeof body === 'string' ? body : JSON.stringify(body));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: response.statusCode!, headers: response.headers, body: await text(response) };
}

/** As a released client sends it, unless `changes` add more. */
export function event(changes: Partial<LearnerEvent> = {}): LearnerEvent {
  return {
    id: randomBytes(20).toString('hex'),
    age: 0,
    kata: 'tiny',
    step: 1,
    phase: 'red',
    finished: false,
    light: null,
    advice: [],
    files: null,
    ...changes,
  };
}

/** Joins as a simulated learner, and returns their secret. */
export async function sit(host: ServedRoom, name: string, present = event()): Promise<string> {
  return JSON.parse((await ask(host.join, { name, present })).body).secret;
}

export function send(host: ServedRoom, secret: string, ...events: object[]): Promise<Answer> {
  return ask(new URL('/events', host.join), { events }, { authorization: `Bearer ${secret}` });
}

/** What a pair hears in answer to a delivery. */
export async function news(host: ServedRoom, secret: string, delivery = {}): Promise<News> {
  const headers = { authorization: `Bearer ${secret}` };
  return JSON.parse(
    (await ask(new URL('/events', host.join), { events: [], ...delivery }, headers)).body,
  );
}

export async function cards(host: ServedRoom): Promise<Card[]> {
  return (await wholeRoom(host)).cards;
}

/** The event with which the teacher's stream opens. */
export async function wholeRoom(host: ServedRoom): Promise<StreamEvents['room']> {
  const [response] = await once(
    request(`${host.coach}/stream`, { agent: false }).end(),
    'response',
  );
  for await (const line of createInterface(response)) {
    if (!line.startsWith('data: ')) continue;
    response.destroy();
    return JSON.parse(line.slice('data: '.length));
  }
  throw new Error('the stream ended with no data');
}

/** Every event of a stream, as it comes. */
export async function listenTo(url: string | URL) {
  const [response] = await once(request(url, { agent: false }).end(), 'response');
  const events = [];
  let name;
  createInterface(response)
    .on('line', (line) => {
      if (line.startsWith('event: ')) name = line.slice('event: '.length);
      if (line.startsWith('data: ')) events.push([name, JSON.parse(line.slice('data: '.length))]);
    })
    .on('error', () => {});
  const all = (wanted) => events.filter(([it]) => it === wanted).map(([, data]) => data);
  return { all, last: (wanted) => all(wanted).at(-1), close: () => response.destroy() };
}
