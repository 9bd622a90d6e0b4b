import { CommanderError } from 'commander';
import { errorCode } from '../common/errors';
import { InterruptedError, letSignalsIn } from '../node/processes';
import { describeError } from '../ui/terminal/error';
import { buildProgram } from './program';

const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Runs one command. Children and the terminal are tidied up by handlers of the `exit` event. */
export async function main(argv: string[]): Promise<void> {
  for (const [signal, code] of Object.entries(SIGNAL_EXIT_CODES)) {
    process.on(signal, () => process.exit(code));
  }
  process.on('uncaughtException', fail);
  process.stdout.on('error', (error) =>
    errorCode(error) === 'EPIPE' ? process.exit() : fail(error),
  );
  await buildProgram().parseAsync(argv).finally(letSignalsIn).catch(fail);
}

function fail(error: unknown): void {
  if (error instanceof InterruptedError) process.exit(SIGNAL_EXIT_CODES.SIGINT);
  const isUsage = error instanceof CommanderError;
  // The error is printed last, after a watch has given the terminal back.
  if (!isUsage) process.on('exit', () => process.stderr.write(`kata: ${describeError(error)}\n`));
  process.exit(isUsage && error.exitCode === 0 ? 0 : 2);
}
