import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/kata.js', import.meta.url));
const LAST_PHASE = new URL('../steps/14-injected-rules/2-green/', import.meta.url);
/** The page's script loads these itself. */
const WORKERS = readdirSync(new URL('../dist/browser', import.meta.url))
  .filter((name) => name.startsWith('worker-'))
  .map((name) => `../${name}`);
const LEARNERS = 200;
const SECONDS = 60;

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

/** Two runs of a pair with as much code as a request holds, and every line of it changed. */
const LARGE_RUNS = ['before', 'after'].map((word) => {
  const lines = Array.from({ length: 6000 }, (_, n) => `const ${word}${n} = [${n}];\n`);
  return [{ path: 'src/large.ts', text: lines.join('') }];
});

export async function measure({ seconds = SECONDS } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'room-bench-'));
  const args = ['--import', REPORT_MEMORY, BIN, 'host', '--json', '--port=0', `--room=${folder}`];
  const host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(host, 'exit');
  const lines = createInterface(host.stdout)[Symbol.asyncIterator]();
  try {
    const { value: announced } = await lines.next();
    if (!announced) throw new Error('`kata host` did not start. Run it to see why.');
    const addresses = JSON.parse(announced);
    const delays = await runRoom(addresses, seconds);
    // The book is built meanwhile, as on the day, and the host then holds it.
    await waitForBook(addresses.book);
    host.kill();
    const megabytes = (Number((await lines.next()).value) * 1024) / 1e6;
    const kept = Math.min(delays.length, countLogged(folder) - LEARNERS - LARGE_RUNS.length);
    if (kept !== LEARNERS * seconds) {
      throw new Error(`the room lost ${LEARNERS * seconds - kept} of ${LEARNERS * seconds} events`);
    }
    const slowest = delays.toSorted((a, b) => a - b)[Math.ceil(kept * 0.95) - 1];
    return [
      describe(
        seconds,
        `${kept} events and none lost, 95% on the stream within`,
        slowest,
        250,
        'ms',
      ),
      describe(seconds, "the host's peak memory, page and book included", megabytes, 250, 'MB'),
    ];
  } finally {
    host.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

/** The milliseconds that each event took to reach the teacher's stream. */
async function runRoom(addresses, seconds) {
  const url = new URL('/events', addresses.join);
  const { secret } = await post(addresses.join, {
    present: { ...newEvent(0), files: LARGE_RUNS[0] },
  });
  await post(url, { events: [{ ...newEvent(1), files: LARGE_RUNS[1] }] }, secret);
  const learners = await Promise.all(
    Array.from({ length: LEARNERS }, (_, n) => arrive(addresses, `Pair ${n + 2}`)),
  );
  const byName = new Map(learners.map((learner) => [learner.name, learner]));

  const delays = [];
  const [stream] = await once(request(`${addresses.coach}/stream`).end(), 'response');
  const reader = createInterface(stream).on('line', (line) => {
    const card = line.startsWith('data: ') && JSON.parse(line.slice('data: '.length));
    if (!card.seat) return;
    // A card counts its learner's events, of which the first came with the join.
    const { sentAt } = byName.get(card.name);
    const waiting = sentAt.slice(0, card.events - 1).filter(({ hasArrived }) => !hasArrived);
    waiting.forEach((sent) => (sent.hasArrived = true));
    delays.push(...waiting.map(({ time }) => performance.now() - time));
  });
  const start = performance.now();
  await Promise.all([
    keepOpening(`${addresses.coach}/seats/1`, start + seconds * 1000),
    ...learners.map((learner) => practise(learner, url, start + Math.random() * 1000, seconds)),
  ]);
  await sleep(1000);
  reader.close();
  stream.destroy();
  return delays;
}

/** As a browser with nothing cached does it: the page, its styles and scripts, then a seat. */
async function arrive({ book, join }, name) {
  const address = new URL('fizzbuzz/practise.html', book);
  const page = await text(await get(address));
  const named = [...page.matchAll(/="([^"]+\.(?:js|css))"/g)].map(([, path]) => path);
  if (named.length === 0) throw new Error('the practice page names no script');
  const files = [...named, ...WORKERS].map((path) => new URL(path, address));
  await Promise.all(
    files.map(async (file) =>
      once((await get(file, { 'accept-encoding': 'gzip' })).resume(), 'end'),
    ),
  );
  return { ...(await post(join, { name, present: newEvent(0) })), sentAt: [] };
}

/** The teacher opens the large file again and again. */
async function keepOpening(url, until) {
  for (; performance.now() < until; await sleep(250)) await once((await get(url)).resume(), 'end');
}

async function get(url, headers) {
  const [response] = await once(request(url, { headers, agent: false }).end(), 'response');
  if (response.statusCode !== 200)
    throw new Error(`the host answered ${response.statusCode} for ${url}`);
  return response;
}

/** As a watch does it: a knock, then the event, each on a connection of its own. */
async function practise({ secret, sentAt }, url, start, seconds) {
  for (let second = 0; second < seconds; second++) {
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
    codes: ['several-tests'],
    event: 'check',
    shown: { summary: '2 failed, 9 passed', due: 'Make it pass', goals: [] },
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
  const home = await (await fetch(url)).text();
  for (const [, path] of home.matchAll(/href="([\w-]+\/index\.html)"/g))
    await waitForPage(new URL(path, url));
}

async function waitForPage(url) {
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

function describe(seconds, what, ours, theirs, unit) {
  const work = `room of ${LEARNERS} for ${seconds} s: ${what}`;
  return { work, peer: 'limit', ours, theirs, unit, limit: 1 };
}
