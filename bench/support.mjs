import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');
export const peer = (path) => join(import.meta.dirname, 'node_modules', path);
export const KATA = join(root, 'bin/kata.js');
export const JEST = join(root, 'node_modules/jest/bin/jest.js');
export const VITEST = peer('vitest/vitest.mjs');
export const STEP_7 = join(root, 'steps/07-three-is-fizz/3-refactor');

// It adds the same 50 ms to every start of Node, which would flatter the ratios to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

const scratch = mkdtempSync(join(realpathSync(tmpdir()), 'bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export function newFolder() {
  return mkdtempSync(join(scratch, 'project-'));
}

/** A phase as a Jest project of its own, with ts-jest's usual type check. */
export function jestProject(phaseDir) {
  const dir = newFolder();
  cpSync(phaseDir, dir, { recursive: true });
  const workspace = newFolder();
  runNode([KATA, 'start', '--workspace', '.'], workspace);
  for (const name of ['package.json', 'tsconfig.json', 'jest.config.js'])
    cpSync(join(workspace, name), join(dir, name));
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'));
  return dir;
}

/** Runs Node to its end. A command that did not do its work must not count as a quick one. */
export function runNode(args, cwd, expected = /(?:)/) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  if (!expected.test(stdout + stderr))
    throw new Error(`${args.join(' ')} said:\n${stdout}${stderr}`);
  return { ms: performance.now() - start, stdout };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** Takes the contenders in turn, round after round, and gives each one's median. */
export function interleave(rounds, contenders) {
  const samples = Array.from({ length: rounds }, () => contenders.map((run) => run().ms));
  return contenders.map((_, index) => median(samples.map((round) => round[index])));
}

/** The same tests, some number of times over. */
export function multiplied(tests, times) {
  const start = tests.indexOf('describe(');
  const copies = Array.from({ length: times }, (_, n) =>
    tests.slice(start).replace('FizzBuzz', `Copy ${n}`),
  );
  return tests.slice(0, start) + copies.join('\n');
}
