import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export interface Ending {
  /** The exit code, or null if the program was killed. */
  status: number | null;
  stderr: string;
}

/** Starts src/main.ts, and sends it the signal of Ctrl-C as soon as it prints. */
export async function interruptProgram(...args: string[]): Promise<Ending> {
  const main = join(__dirname, '..', '..', 'src', 'main.ts');
  const child = spawn(
    process.execPath,
    ['--require', require.resolve('esbuild-register'), main, ...args],
    // A program that ignores the signal must not outlive the test.
    { timeout: 10_000, killSignal: 'SIGKILL' },
  );
  let stderr = '';
  child.stderr.on('data', (text: Buffer) => (stderr += text.toString()));
  // Output proves that the program is running. A pause would only be a guess.
  child.stdout.once('data', () => child.kill('SIGINT'));

  await once(child, 'close');
  return { status: child.exitCode, stderr };
}
