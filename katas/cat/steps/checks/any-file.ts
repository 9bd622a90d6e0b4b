// Generates files and missing paths, and tries the program or the function cat on them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { compare, show } from './compare';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export type Cat = (args: string[]) => Outcome;

const MOST_ERROR_TEXT = 90;

export const texts = fc.string({ unit: fc.constantFrom('a', '\n', ' ', 'é', '\r\n', 'B') });

/** For when there is time for one text only: it has space at both ends, and no last newline. */
export const awkwardTexts = texts.map((text) => ` ${text} `);

export const paths = fc
  .tuple(
    fc.constantFrom('', 'notes/', 'old notes/May/'),
    fc.constantFrom('plan.txt', 'to do.md', 'Menu'),
  )
  .map(([folder, name]) => folder + name);

export const success = (stdout: string): Outcome => ({ status: 0, stdout, stderr: '' });

export const failure = (path: string, reason: string): Outcome => ({
  status: 1,
  stdout: '',
  stderr: `cat: ${path}: ${reason}\n`,
});

export const program: Cat = (args) =>
  spawnSync(
    process.execPath,
    [
      '--require',
      require.resolve('esbuild-register'),
      join(__dirname, '..', 'src', 'main.ts'),
      ...args,
    ],
    { encoding: 'utf8', env: process.env, timeout: 15_000 },
  );

/** Each try of the program starts a process, so it gets few, and few more to shrink a failure. */
export function compareFiles(
  cat: Cat,
  contents: fc.Arbitrary<string>,
  runs: number,
): Promise<void> {
  return compare({
    inputs: cat === program ? fc.limitShrink(contents, 3) : contents,
    yours: (text) => inNewFolder((dir) => cat([write(dir, 'plan.txt', text)])),
    rules: success,
    sayInput: (text) => `${sayWho(cat)} on a file that holds ${show(text)}`,
    sayResult: sayOutcome,
    runs,
  });
}

export function compareMissingFiles(cat: Cat, runs: number): Promise<void> {
  const missing = paths.map((path) => `./lost/${path}`);
  return compare({
    inputs: cat === program ? fc.limitShrink(missing, 3) : missing,
    yours: (path) => cat([path]),
    rules: (path) => failure(path, 'no such file'),
    sayInput: (path) => `${sayWho(cat)} on the missing file ${show(path)}`,
    sayResult: sayOutcome,
    runs,
  });
}

/** The folder's name is new each time, so the error text is returned without it. */
export function inNewFolder(use: (dir: string) => Outcome): Outcome {
  const dir = mkdtempSync(join(tmpdir(), 'cat-'));
  try {
    const { status, stdout, stderr } = use(dir);
    return { status, stdout, stderr: stderr?.replaceAll(dir, 'FOLDER') };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

export function write(dir: string, name: string, text: string): string {
  const path = join(dir, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** A crash writes a whole stack trace, of which the start is enough. */
export function sayOutcome({ status, stdout, stderr }: Outcome): string {
  const error = stderr?.length > MOST_ERROR_TEXT ? `${stderr.slice(0, MOST_ERROR_TEXT)}…` : stderr;
  return `{ status: ${show(status)}, stdout: ${show(stdout)}, stderr: ${show(error)} }`;
}

function sayWho(cat: Cat): string {
  return cat === program ? 'the program' : 'cat';
}
