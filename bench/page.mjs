// The practice page in Chromium, beside Vitest on the same files and the same edits.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { LAST_PHASE, nthBowlingSave } from './bowling.mjs';
import { atStep7, openPage, withChromium, writeBook } from './page-driver.mjs';
import { jestProject, median, runNode, STEP_7, VITEST } from './support.mjs';
import { nthSave, watchWithVitest } from './watchers.mjs';

const [RUNS, OPENINGS] = [20, 7];
/** Lets our idle advice finish, so that it takes no time from the peer. */
const QUIET_MS = 1500;
const WATCH = '`vitest --watch`';

export async function measure() {
  const address = writeBook();
  return [
    ...(await withChromium((browser) => measureOpening(browser, address))),
    ...(await withChromium(async (browser) => measureRuns(await atStep7(browser, address)))),
    ...(await withChromium(measureOpenBowling)),
  ];
}

/** A new profile each time, with nothing cached: open, type a test, press Run, and see its light. */
async function measureOpening(browser, address) {
  const dir = jestProject(STEP_7);
  const samples = [];
  let fetched;
  for (let round = 0; round < OPENINGS; round++) {
    const page = await openPage(browser, address);
    const text = "it('works', () => expect(1).toBe(2));";
    const { end: ours } = await page.run({ path: 'test/fizz-buzz.test.ts', text, isRed: true });
    fetched = page.fetched;
    await page.close();
    appendFileSync(join(dir, 'src/fizz-buzz.ts'), `// ${round}\n`);
    samples.push([ours, runNode([VITEST, 'run', '--globals'], dir, /5 passed/).ms]);
  }
  const [ours, theirs] = [0, 1].map((side) => median(samples.map((sample) => sample[side])));
  const bytes = fetched.reduce(
    (sum, url) => sum + gzipSync(readFileSync(fileURLToPath(url))).length,
    0,
  );
  return [
    row('Page: opening to the first light', '`vitest run`', ours, theirs, 1.5),
    row('Page: gzipped, before the first light', 'limit', bytes / 1e6, 1.5, 1, 'MB'),
  ];
}

async function measureRuns(page) {
  const of = await compareRuns(page, await watchWithVitest(1), (n) => nthSave(n, 1));
  return [
    row('Page: Run to light', WATCH, of('light'), of('theirs'), 0.08),
    row('Page: Run of a test to what is due', WATCH, of('due', true), of('theirs', true), 0.4),
  ];
}

async function measureOpenBowling(browser) {
  const page = await openPage(browser, `${writeBook('bowling')}#mode=open`);
  const [source, tests] = [nthBowlingSave(2), nthBowlingSave(3)];
  await page.run({ ...tests, light: 'amber' });
  await page.run({ ...source, isRed: false });
  const vitest = await watchWithVitest(1, LAST_PHASE, source);
  const of = await compareRuns(page, vitest, nthBowlingSave);
  const [work, due] = ['Page, open Bowling: Run', 'to what is due'];
  return [
    row(`${work} to light`, WATCH, of('light'), of('theirs'), 0.15),
    row(`${work} of a test ${due}`, WATCH, of('due', true), of('theirs', true), 0.5),
    row(`${work} of the source ${due}`, WATCH, of('due', false), of('theirs', false), 0.5),
  ];
}

/** Gives the median of a time: over all saves, or over those in the tests or in the source. */
async function compareRuns(page, vitest, saveAt) {
  await sleep(QUIET_MS);
  const samples = [];
  for (let n = 0; n < RUNS; n++) {
    const save = saveAt(n);
    const times = await page.run(save);
    await sleep(QUIET_MS);
    const [theirs] = await vitest.save(save);
    await sleep(300);
    samples.push({ ...save, ...times, theirs });
  }
  vitest.stop();
  return (name, inTests) =>
    median(samples.filter((it) => it.inTests === (inTests ?? it.inTests)).map((it) => it[name]));
}

function row(work, peer, ours, theirs, limit, unit = 'ms') {
  return { work, peer, ours, theirs, limit, unit };
}
