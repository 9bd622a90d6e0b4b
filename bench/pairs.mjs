// Two real browsers in one seat, alone in a room and then among 99 more seats of two who type.
/* global addEventListener, document, MutationObserver, window */
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { megabytesOf } from './memory.mjs';
import { withChromium } from './page-driver.mjs';
import { KATA, median, newFolder, root } from './support.mjs';

const [SEATS, KEYS] = [100, 60];
/** Sixty words a minute, with no pause. */
const KEY_MS = 200;
const [SOURCE, TESTS] = ['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts'];
const read = (path) => readFileSync(join(root, 'steps/14-injected-rules/2-green', path), 'utf8');
/** A browser keeps its connections open too. */
const agent = new Agent({ keepAlive: true });

export async function measure() {
  const args = [KATA, 'host', '--json', '--port=0', '--kata=fizzbuzz', `--room=${newFolder()}`];
  const host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  try {
    const [[announced]] = await Promise.all([
      once(createInterface(host.stdout), 'line'),
      // It says there that the lessons are built.
      once(host.stderr, 'data'),
    ]);
    return await withChromium((browser) => measureIn(browser, JSON.parse(announced), host.pid));
  } finally {
    host.kill();
    agent.destroy();
  }
}

async function measureIn(browser, addresses, pid) {
  const empty = megabytesOf(pid);
  const pages = await seatTwoPages(browser, addresses);
  await timeKeys(pages);
  const alone = await timeKeys(pages);

  const others = await Promise.all(Array.from({ length: SEATS - 1 }, () => seatTwo(addresses)));
  const stopping = new AbortController();
  const typing = Promise.all(others.map((seat) => keepTyping(seat, stopping.signal)));
  await sleep(10_000);
  const amongAll = await timeKeys(pages);
  const full = megabytesOf(pid);
  stopping.abort();
  await typing;
  await sleep(1000);
  const lost = others.filter(({ typed, seen }) => typed !== seen);
  others.forEach(({ streams }) => streams.forEach((stream) => stream.destroy()));
  if (lost.length > 0) throw new Error(`keys were lost in ${lost.length} seats`);
  return [
    {
      work: `a key to a partner's screen, ${SEATS} seats of two typing, none lost`,
      peer: 'one seat alone',
      ours: amongAll,
      theirs: alone,
      unit: 'ms',
      limit: 3,
    },
    {
      work: `the host's memory with those ${SEATS} seats`,
      peer: 'an empty room',
      ours: full,
      theirs: empty,
      unit: 'MB',
      limit: 2,
    },
  ];
}

async function seatTwoPages(browser, addresses) {
  const [driver, partner] = [await browser.newPage(), await browser.newPage()];
  await driver.goto(addresses.join);
  await driver.getByLabel('Name').fill('Measured');
  await driver.getByRole('button', { name: 'Join' }).click();
  await driver.getByRole('button', { name: 'Invite' }).click();
  await partner.goto(await driver.getByLabel('Pair link').inputValue());
  await driver.getByRole('button', { name: 'Close' }).click();
  await partner.getByRole('button', { name: 'Take the keyboard' }).waitFor();
  await driver.getByLabel(TESTS).pressSequentially('// ');
  return { driver, partner };
}

/** The median time from a key going down to its character in the partner's editor. It waits for every one. */
async function timeKeys({ driver, partner }) {
  await driver.evaluate(() => addEventListener('keydown', () => (window.keyAt = Date.now()), true));
  const delays = [];
  for (let key = 0; key < KEYS; key++) {
    await sleep(KEY_MS);
    await partner.evaluate(awaitLongerText, TESTS);
    await driver.keyboard.press('1');
    delays.push(
      (await partner.evaluate(() => window.shownAt)) - (await driver.evaluate(() => window.keyAt)),
    );
  }
  return median(delays);
}

/** Runs in the page. */
function awaitLongerText(path) {
  const editor = document.querySelector(`[aria-label="${path}"]`);
  const { length } = editor.textContent;
  window.shownAt = new Promise((resolve, reject) => {
    window.setTimeout(() => reject(new Error('a key was lost')), 10_000);
    const observer = new MutationObserver(() => {
      if (editor.textContent.length <= length) return;
      observer.disconnect();
      resolve(Date.now());
    });
    observer.observe(editor, { subtree: true, childList: true, characterData: true });
  });
  window.shownAt.catch(() => {});
}

/** A seat of two without browsers, which holds the finished kata. */
async function seatTwo({ join: address }) {
  const top = new URL('/', address);
  const present = {
    id: randomBytes(20).toString('hex'),
    age: 0,
    kata: 'fizzbuzz',
    step: 14,
    phase: 'green',
    finished: false,
    light: null,
    advice: [],
    files: null,
  };
  const { secret } = await post(address, { present });
  const { link } = await post(`${top}invite`, { person: 'a' }, secret);
  await post(`${top}pair/${link}/enter`, { person: 'b' });
  const seat = { top, link, typed: read(SOURCE), streams: [] };
  for (const person of ['a', 'b']) {
    const [stream] = await once(request(`${top}pair/${link}/stream/${person}`).end(), 'response');
    seat.streams.push(stream.resume());
  }
  createInterface(seat.streams[1])
    .on('line', (line) => line.startsWith('data: {"files"') && (seat.lastLine = line))
    .on('error', () => {});
  Object.defineProperty(seat, 'seen', {
    get: () => JSON.parse(seat.lastLine.slice('data: '.length)).files[0][1],
  });
  const files = [SOURCE, TESTS].map((path) => [path, read(path)]);
  await sendChange(seat, { kata: 'fizzbuzz', paths: [SOURCE, TESTS], files });
  return seat;
}

/** As the pages do it: each key goes as it comes, and both people ask for news once a second. */
async function keepTyping(seat, signal) {
  await sleep(Math.random() * 1000);
  for (let key = 0; !signal.aborted; key++) {
    seat.typed += String(key % 10);
    const cursor = { path: SOURCE, anchor: seat.typed.length, head: seat.typed.length };
    const asksNews = [0, 2].includes(key % (1000 / KEY_MS));
    await Promise.all([
      sendChange(seat, { files: [[SOURCE, seat.typed]], cursor }),
      asksNews && post(`${seat.top}events`, { events: [] }, seat.link),
      sleep(KEY_MS),
    ]);
  }
}

function sendChange({ top, link }, change) {
  return post(`${top}screen`, { person: 'a', handover: 1, change }, link);
}

async function post(url, body, secret = '') {
  const headers = { authorization: `Bearer ${secret}` };
  const sent = request(url, { method: 'POST', headers, agent }).end(JSON.stringify(body));
  const [response] = await once(sent, 'response');
  const answer = await json(response);
  if (response.statusCode !== 200) throw new Error(`the host refused: ${answer.reason}`);
  return answer;
}
