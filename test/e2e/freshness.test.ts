import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readProject } from '../../src/runner/node/read-project';
import { folder, write } from '../support/folders';
import { runCold, runner } from '../support/runner';

// Each file's versions have the same size, and every edit gets the same modification time.
const VERSIONS = {
  'src/type.ts': [
    'export type Value = number;',
    'export type Value = number;',
    'export type Value = string;',
  ],
  'src/value.ts': [1, 2, 3].map(
    (n) => `import type { Value } from './type';\nexport const value: Value = ${n};`,
  ),
  'test/a.test.ts': [1, 2, 3].map(
    (n) => `import { value } from '../src/value';\nit('is', () => expect(value).toBe(${n}));`,
  ),
};
const edit = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.integer({ min: 0, max: 2 }));

it('gives the light of a new runner after each of a long run of random edits', async () => {
  const chosen = { 'src/type.ts': 0, 'src/value.ts': 0, 'test/a.test.ts': 0 };
  const dir = folder(
    Object.fromEntries(Object.entries(VERSIONS).map(([path, [text]]) => [path, text])),
  );
  const fresh = new Map();

  for (const [path, version] of fc.sample(edit, { seed: 15, numRuns: 200 })) {
    chosen[path] = version;
    write(dir, { [path]: VERSIONS[path][version] });
    utimesSync(join(dir, path), 1000, 1000);
    const key = Object.entries(chosen)
      .map(([name, index]) => VERSIONS[name][index])
      .join();
    if (!fresh.has(key)) fresh.set(key, await runCold(readProject(dir)));
    expect(await runner.run(readProject(dir), { seconds: 30 })).toEqual(fresh.get(key));
  }
  expect(new Set([...fresh.values()].map(({ light }) => light))).toEqual(
    new Set(['green', 'red', 'amber']),
  );
});
