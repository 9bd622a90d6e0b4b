import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './support.mjs';
import { nthSave, watchWithJest, watchWithKata, watchWithVitest } from './watchers.mjs';

const SAVES = 20;
/** Lets our idle advice finish, so that it takes no time from the peer that is next. */
const QUIET_MS = 2000;

export async function measure() {
  return [...(await measureWith(1)), ...(await measureWith(10))];
}

async function measureWith(times) {
  const watchers = [
    await watchWithKata(times),
    await watchWithVitest(times),
    await watchWithJest(times),
  ];
  await sleep(QUIET_MS);
  const samples = [];
  for (let n = 0; n < SAVES; n++) {
    const save = nthSave(n, times);
    const [light, phase] = await watchers[0].save(save);
    await sleep(QUIET_MS);
    const [vitest] = await watchers[1].save(save);
    await sleep(300);
    const [jest] = await watchers[2].save(save);
    await sleep(300);
    samples.push({ ...save, light, phase, vitest, jest });
  }
  watchers.forEach(({ stop }) => stop());

  const of = (name, some = samples) => median(some.map((sample) => sample[name]));
  const row = (work, peer, ours, theirs, limit) => ({
    work: `${work}, ${5 * times} tests`,
    peer,
    ours,
    theirs,
    unit: 'ms',
    limit,
  });
  // A save of the tests needs more runs before the phase is known, so those are the ones that count.
  const inTests = samples.filter((sample) => sample.inTests);
  return [
    row('Save to light', '`vitest --watch`', of('light'), of('vitest'), times === 1 ? 0.3 : 0.35),
    row('Save to light', '`jest --watchAll`', of('light'), of('jest'), 0.05),
    row(
      'Save of a test to phase',
      '`vitest --watch`',
      of('phase', inTests),
      of('vitest', inTests),
      1,
    ),
  ];
}
