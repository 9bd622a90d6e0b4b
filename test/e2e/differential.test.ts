import fc from 'fast-check';
import { readProject } from '../../src/runner/node/read-project';
import { AWKWARD, POLLUTERS } from '../runner/node/awkward';
import { folder } from '../support/folders';
import { run, runCold, runner, runTest } from '../support/runner';

it.each(POLLUTERS)('keeps $name out of the next run', async ({ changes, notices }) => {
  expect([(await run(changes)).light, (await run(notices)).light]).toEqual(['green', 'green']);
});

it('gives the verdict of a new runner all along seeded sequences of awkward projects', async () => {
  const pool = [
    ...AWKWARD.map(({ files }) => [files]),
    ...POLLUTERS.map(({ changes, notices }) => [changes, notices]),
  ];
  const sequences = fc.sample(fc.array(fc.constantFrom(...pool), { minLength: 4, maxLength: 8 }), {
    seed: 10,
    numRuns: 4,
  });
  const cold = new Map();
  for (const files of sequences.flat(2)) {
    const project = readProject(folder(files));
    const [warm, expected] = await Promise.all([
      runner.run(project, { seconds: 30 }),
      cold.get(files) ?? runCold(project),
    ]);
    cold.set(files, expected);
    expect({ files, ...warm }).toEqual({ files, ...expected });
  }
  expect(new Set([...cold.values()].map(({ light }) => light)).size).toBe(3);
});

it('stays warm for tests that use much and change nothing', async () => {
  const test = `import { execFileSync } from 'node:child_process';
    import * as fs from 'node:fs';
    import { readFile } from 'node:fs/promises';
    import { randomUUID } from 'node:crypto';
    import { parseArgs } from 'node:util';
    it('uses', async () => {
      const read = jest.spyOn(require('node:fs'), 'readFileSync');
      fs.readFileSync(__filename);
      read.mockRestore();
      process.exitCode = 1;
      await readFile(new URL(import.meta.url));
      execFileSync(process.execPath, ['--version']);
      structuredClone([randomUUID(), parseArgs({ args: [] }), new TextEncoder().encode('a')]);
      jest.useFakeTimers();
      console.log(process.pid);
      expect(performance.now()).toBe(0);
    });`;
  const [first, second] = [await runTest(test), await runTest(test)];
  expect([first.light, second.output]).toEqual(['green', first.output]);
});
