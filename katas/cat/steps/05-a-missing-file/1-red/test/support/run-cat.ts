import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Run {
  /** The exit code, or null if the program was killed. */
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs src/main.ts in a process of its own, as a user would, and waits for it to end. */
export function runCat(...args: string[]): Run {
  const main = join(__dirname, '..', '..', 'src', 'main.ts');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', require.resolve('esbuild-register'), main, ...args],
    { encoding: 'utf8', env: process.env, timeout: 15_000 },
  );
  return { status, stdout, stderr };
}
