import { setTimeout as sleep } from 'node:timers/promises';
import { megabytesUnder } from './memory.mjs';
import { median } from './support.mjs';
import { nthSave, watchWithKata } from './watchers.mjs';

/** Each figure is the median of the 40 saves that follow the 50th, or the 500th. */
const WINDOW = 40;

export async function measure() {
  const watcher = await watchWithKata(1);
  const samples = [];
  for (let n = 0; n < 500 + WINDOW; n++) {
    const [light, phase] = await watcher.save(nthSave(n, 1));
    samples.push({ light, phase, memory: megabytesUnder(watcher.pid) });
    await sleep(50);
  }
  watcher.stop();
  const after = (saves, name) =>
    median(samples.slice(saves, saves + WINDOW).map((sample) => sample[name]));
  return [
    ['Save to light', 'light', 'ms'],
    ['Save to phase', 'phase', 'ms'],
    ['Memory of all processes', 'memory', 'MB'],
  ].map(([work, name, unit]) => ({
    work: `${work} after 500 saves`,
    peer: 'after 50',
    ours: after(500, name),
    theirs: after(50, name),
    unit,
    limit: 1.3,
  }));
}
