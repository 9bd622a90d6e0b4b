import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { KATA, median, newFolder } from './support.mjs';

const ROUNDS = 5;
const lessonAt = ({ book }) => `${book}fizzbuzz/07-three-is-fizz.html`;
const joinPageAt = ({ join }) => join;

export async function measure() {
  const room = newFolder();
  // The first host builds the lesson. The rest of the book is still being built at each restart.
  await timeToPage(room, lessonAt);
  const [lesson, joinPage] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    lesson.push(await timeToPage(room, lessonAt));
    joinPage.push(await timeToPage(room, joinPageAt));
  }
  return [
    {
      work: 'a restarted host, to its first lesson',
      peer: 'to its first join page',
      ours: median(lesson),
      theirs: median(joinPage),
      unit: 'ms',
      limit: 1.5,
    },
  ];
}

/** The milliseconds from the start of a host until the whole of one page has arrived. */
async function timeToPage(room, addressOf) {
  const start = performance.now();
  const args = [KATA, 'host', '--json', '--port=0', `--room=${room}`];
  const host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(host, 'exit');
  try {
    const { value: announced } = await createInterface(host.stdout)[Symbol.asyncIterator]().next();
    if (!announced) throw new Error('`kata host` did not start. Run it to see why.');
    await waitForPage(addressOf(JSON.parse(announced)));
    return performance.now() - start;
  } finally {
    host.kill();
    await ended;
  }
}

async function waitForPage(url) {
  for (; ; await sleep(50)) {
    const response = await fetch(url, { headers: { connection: 'close' } });
    const page = await response.text();
    if (response.ok) return;
    if (!page.includes('being built')) throw new Error(`the host answered ${response.status}`);
  }
}
