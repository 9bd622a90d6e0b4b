import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Outcome {
  /** The exit code, or null if the program was killed. */
  status: number | null;
  /** What it printed to standard output, line by line. */
  lines: string[];
  stderr: string;
}

/** Runs src/main.ts in a process of its own, as a user would, and waits for it to end. */
export function runProgram(...args: string[]): Outcome {
  const main = join(__dirname, '..', '..', 'src', 'main.ts');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', require.resolve('esbuild-register'), main, ...args],
    { encoding: 'utf8', timeout: 15_000, killSignal: 'SIGKILL' },
  );
  return { status, lines: stdout.match(/.+/g) ?? [], stderr };
}
