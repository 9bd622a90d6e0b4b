import { setTimeout as sleep } from 'node:timers/promises';
import { megabytesOfPage } from './memory.mjs';
import { atStep7, withChromium, writeBook } from './page-driver.mjs';
import { median } from './support.mjs';
import { nthSave } from './watchers.mjs';

/** Each figure is the median of the 40 runs that follow the 50th, or the 500th. */
const WINDOW = 40;

export function measure() {
  const address = writeBook();
  return withChromium(async (browser) => measureOn(await atStep7(browser, address)));
}

async function measureOn(page) {
  const samples = [];
  for (let n = 0; n < 500 + WINDOW; n++) {
    const isCounted = (n >= 50 && n < 50 + WINDOW) || n >= 500;
    const times = await page.run(nthSave(n, 1));
    samples.push({ ...times, memory: isCounted && megabytesOfPage(process.pid) });
    await sleep(50);
  }
  const after = (runs, name) => median(samples.slice(runs, runs + WINDOW).map((it) => it[name]));
  return [
    ['Run to light', 'light'],
    ['Run to what is due', 'due'],
    ['its own memory', 'memory', 'MB', 1.1],
  ].map(([work, name, unit = 'ms', limit = 1.3]) => ({
    work: `Page: ${work} after 500 runs`,
    peer: 'after 50',
    ours: after(500, name),
    theirs: after(50, name),
    unit,
    limit,
  }));
}
