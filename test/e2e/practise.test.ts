import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kata, kataJson } from '../support/commands';
import { contents, folder, read, root, write } from '../support/folders';
import { says, TESTS } from '../support/learner';

it('prints the task and exits without a terminal, and resumes the same folder', () => {
  const dir = folder();
  expect(kata(['start'], dir)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('workspace/test/fizz-buzz.test.ts'),
  });
  kata(['goto', '3'], dir);
  expect(kataJson(['start'], dir)).toMatchObject({
    kata: 'fizzbuzz',
    step: 3,
    phase: 'red',
    finished: false,
    advice: [],
  });
  expect(readdirSync(dir)).toEqual(['workspace']);
});

it('never takes over a folder that holds something else', () => {
  const dir = folder({ 'workspace/mine.txt': 'mine' });
  expect(kata(['start'], dir)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds something else'),
  });
  expect(contents(dir, ['.'])).toEqual({ 'workspace/mine.txt': 'mine' });
});

it('gives a second kata a folder of its own, with its given code', () => {
  const dir = folder();
  for (const flags of [[], ['--kata', 'legacy-stats'], ['--free']]) kata(['start', ...flags], dir);
  expect(readdirSync(dir).sort()).toEqual([
    'workspace',
    'workspace-free',
    'workspace-legacy-stats',
  ]);
  expect(readdirSync(join(dir, 'workspace-legacy-stats/src'))).not.toEqual([]);
  expect(kataJson(['list'], join(dir, 'workspace-legacy-stats/src')).kata).toBe('legacy-stats');
  expect(kata(['start', '--kata', 'wallet', '--workspace', 'workspace'], dir).stderr).toContain(
    'is for fizzbuzz, not wallet',
  );
});

it('exits by the light for check and next, and never shows a stale status', () => {
  const dir = join(folder(), 'mine');
  kata(['start', '--workspace', dir]);
  expect(kataJson(['goto', '7'], dir)).toMatchObject({
    status: 0,
    step: 7,
    verdict: { light: 'green' },
  });
  expect(kata(['next'], dir)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Not yet'),
  });
  write(dir, { [TESTS]: read(dir, TESTS) + says(3, 'Fizz') });
  expect(kataJson(['status'], dir)).toMatchObject({
    status: 0,
    phase: 'green',
    verdict: { light: 'red' },
  });
  expect(kata(['check'], dir)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Received: "3"'),
  });
  expect(kata(['diff', '--mine'], dir).stdout).toContain("-it('3 gives Fizz'");
  expect(kata(['revert'], dir).status).toBe(0);
  expect(kataJson(['next', '--skip'], dir)).toMatchObject({ status: 0, step: 8 });
});

it("makes a folder in which plain Jest runs and the compiler finds Jest's types", () => {
  const dir = join(folder(), 'mine');
  kata(['start', '--workspace', dir]);
  kata(['goto', '8'], dir);
  const run = (script, ...args) =>
    spawnSync(process.execPath, [script, ...args], { cwd: dir, encoding: 'utf8' });
  expect(run('node_modules/jest/bin/jest.js').stderr).toContain('5 passed');
  expect(run(join(root, 'node_modules/typescript/bin/tsc'), '--noEmit')).toMatchObject({
    status: 0,
    stdout: '',
  });
});
