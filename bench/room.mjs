import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/kata.js', import.meta.url));
const LAST_PHASE = new URL('../steps/14-injected-rules/2-green/', import.meta.url);
const LEARNERS = 200;
const SECONDS = 60;
/** Joins from one address share a limit of 20 a second. */
const JOIN_GAP_MS = 60;

// Loaded ahead of the host, to report its peak memory in kilobytes as it ends.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(1, process.resourceUsage().maxRSS + '\\n'));
`)}`;

/** Every event carries the finished kata, which is the most that a learner of it sends. */
const FILES = ['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts'].map((path) => ({
  path,
  text: readFileSync(new URL(path, LAST_PHASE), 'utf8'),
}));

export async function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'room-bench-'));
  const args = ['--import', REPORT_MEMORY, BIN, 'host', '--json', '--port=0', `--room=${folder}`];
  const host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(host, 'exit');
  const lines = createInterface(host.stdout)[Symbol.asyncIterator]();
  try {
    const { value: announced } = await lines.next();
    if (!announced) throw new Error('`kata host` did not start. Run it to see why.');
    const delays = await runRoom(JSON.parse(announced));
    host.kill();
    const megabytes = (Number((await lines.next()).value) * 1024) / 1e6;
    const kept = Math.min(delays.length, countLogged(folder) - LEARNERS);
    if (kept !== LEARNERS * SECONDS) {
      throw new Error(`the room lost ${LEARNERS * SECONDS - kept} of ${LEARNERS * SECONDS} events`);
    }
    const slowest = delays.toSorted((a, b) => a - b)[Math.ceil(kept * 0.95) - 1];
    return [
      describe(`${kept} events and none lost, 95% on the stream within`, slowest, 250, 'ms'),
      describe("the host's peak memory, book included", megabytes, 200, 'MB'),
    ];
  } finally {
    host.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

/** The milliseconds that each event took to reach the coach's stream. */
async function runRoom(addresses) {
  await waitForBook(addresses.book);
  const learners = [];
  while (learners.length < LEARNERS) {
    const body = { name: `Pair ${learners.length + 1}`, present: newEvent(0) };
    learners.push({ ...(await post(addresses.join, body)), sentAt: [] });
    await sleep(JOIN_GAP_MS);
  }

  const delays = [];
  const [stream] = await once(request(`${addresses.coach}/stream`).end(), 'response');
  const reader = createInterface(stream).on('line', (line) => {
    const card = line.startsWith('data: ') && JSON.parse(line.slice('data: '.length));
    if (!card.seat) return;
    // A card counts its learner's events, of which the first came with the join.
    const { sentAt } = learners[card.seat - 1];
    const waiting = sentAt.slice(0, card.events - 1).filter(({ hasArrived }) => !hasArrived);
    waiting.forEach((sent) => (sent.hasArrived = true));
    delays.push(...waiting.map(({ time }) => performance.now() - time));
  });
  const start = performance.now();
  const url = new URL('/events', addresses.join);
  await Promise.all(
    learners.map((learner) => practise(learner, url, start + Math.random() * 1000)),
  );
  await sleep(1000);
  reader.close();
  stream.destroy();
  return delays;
}

/** As a watch does it: a knock, then the event, each on a connection of its own. */
async function practise({ secret, sentAt }, url, start) {
  for (let second = 0; second < SECONDS; second++) {
    // Counted from when it was due, so that a slow host cannot hide its backlog.
    const time = start + second * 1000;
    await sleep(Math.max(time - performance.now(), 0));
    sentAt.push({ time });
    await post(url, { events: [] }, secret);
    await post(url, { events: [newEvent(second)] }, secret);
  }
}

function newEvent(number) {
  return {
    id: randomBytes(20).toString('hex'),
    age: 0,
    kata: 'fizzbuzz',
    step: 14,
    phase: 'green',
    finished: false,
    light: ['red', 'amber', 'green'][number % 3],
    advice: ['2 new tests fail at once. Keep one, and bring the others back one at a time.'],
    files: FILES.map(({ path, text }) => ({ path, text: `${text}// ${number}\n` })),
  };
}

async function post(url, body, secret = '') {
  const headers = { authorization: `Bearer ${secret}` };
  const sent = request(url, { method: 'POST', headers, agent: false }).end(JSON.stringify(body));
  const [response] = await once(sent, 'response');
  const answer = await json(response);
  if (response.statusCode !== 200) throw new Error(`the host refused: ${answer.reason}`);
  return answer;
}

async function waitForBook(url) {
  for (; ; await sleep(500)) {
    const response = await fetch(url);
    const page = await response.text();
    if (response.ok) return;
    if (!page.includes('being built')) throw new Error('the host could not build the book');
  }
}

function countLogged(folder) {
  return readFileSync(join(folder, 'room.jsonl'), 'utf8').match(/^{"type":"event"/gm).length;
}

function describe(what, ours, theirs, unit) {
  const work = `room of ${LEARNERS} for ${SECONDS} s: ${what}`;
  return { work, peer: 'limit', ours, theirs, unit, limit: 1 };
}
