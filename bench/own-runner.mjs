// A team's project on its own Vitest, at two sizes.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { interleave, KATA, median, newFolder, peer, runNode, VITEST } from './support.mjs';
import { kataInTerminal, peerSigns, startWatcher } from './watchers.mjs';

const SAVES = 20;
const EDITED = 'src/area-0/price-1.ts';

export async function measure() {
  const [large, small] = [await measureWith(2000), await measureWith(200)];
  const growth = {
    work: 'Save to light, 2000 files',
    peer: 'with 200 files',
    unit: 'ms',
    limit: 2,
  };
  return [...large, ...small, { ...growth, ours: large[0].ours, theirs: small[0].ours }];
}

async function measureWith(files) {
  return [await measureSaves(files), measureMutants(files)];
}

async function measureSaves(files) {
  const nthSave = (n) => {
    const isRed = n % 2 === 0;
    return {
      path: EDITED,
      text: `${source(1).replace('* 0.9', isRed ? '* 0.8' : '* 0.9')}// ${n}\n`,
      isRed,
    };
  };
  const watchers = await Promise.all([
    startWatcher(generate(files), nthSave(-1), 'script', kataInTerminal('--adopt'), (isRed) => [
      isRed ? /^RED/m : /^GREEN/m,
    ]),
    startWatcher(generate(files), nthSave(-1), process.execPath, [VITEST, '--watch'], peerSigns),
  ]);
  const samples = watchers.map(() => []);
  for (let n = 0; n < SAVES; n++) {
    for (const [index, watcher] of watchers.entries()) {
      await sleep(1000);
      samples[index].push(...(await watcher.save(nthSave(n))));
    }
  }
  watchers.forEach(({ stop }) => stop());
  const [ours, theirs] = samples.map(median);
  return {
    work: `Save to light, ${files} files`,
    peer: '`vitest --watch`',
    ours,
    theirs,
    unit: 'ms',
    limit: 1.3,
  };
}

function measureMutants(files) {
  const dir = generate(files);
  const plugins = [peer('@stryker-mutator/vitest-runner/dist/src/index.js')];
  const config = { testRunner: 'vitest', reporters: ['json'], mutate: [EDITED], plugins };
  writeFileSync(join(dir, 'stryker.config.json'), JSON.stringify(config));
  const [ours, theirs] = interleave(3, [
    () => runNode([KATA, 'mutate', EDITED, '--json'], dir, /"killed": ?[1-9]/),
    () => runNode([peer('@stryker-mutator/core/bin/stryker.js'), 'run'], dir, /Done in/),
  ]).map((ms) => ms / 1000);
  return {
    work: `\`kata mutate FILE\`, ${files} files`,
    peer: '`stryker run` on that file',
    ours,
    theirs,
    unit: 's',
    limit: 1,
  };
}

/** Ten modules to a folder, each with a test file. Nine of them import the first. */
function generate(files) {
  const dir = newFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  };
  write(
    'package.json',
    JSON.stringify({
      type: 'module',
      scripts: { test: 'vitest' },
      devDependencies: { vitest: '^4' },
    }),
  );
  symlinkSync(peer(''), join(dir, 'node_modules'));
  for (let n = 0; n < files / 2; n++) {
    const name = `src/area-${Math.floor(n / 10)}/price-${n % 10}`;
    write(`${name}.ts`, source(n % 10));
    write(`${name}.test.ts`, tests(n % 10));
  }
  return dir;
}

function source(n) {
  const rounding =
    n === 0 ? 'export const round = Math.round;' : "import { round } from './price-0';";
  return `${rounding}

export function price(amount: number, each: number): number {
  if (amount < 0) throw new RangeError('No negative amounts.');
  const total = amount * each;
  return round(amount >= 10 ? total * 0.9 : total);
}
`;
}

function tests(n) {
  return `import { expect, it } from 'vitest';
import { price } from './price-${n}';

it('multiplies', () => expect(price(2, 300)).toBe(600));
it('gives a discount from ten', () => expect(price(10, 300)).toBe(2700));
it('refuses a negative amount', () => expect(() => price(-1, 300)).toThrow(RangeError));
`;
}
