import { readArguments } from './arguments';
import { renderChunks } from './fast-writer';
import { openStandardOutput, writeChunks } from './output';

const EXIT = { done: 0, cannotWrite: 1, wrongUsage: 2, interrupted: 130 } as const;

const USAGE = 'Usage: fizzbuzz [options]\nRun `fizzbuzz --help` to see the options.';

// What a write fails with once the reader has left, by platform and kind of pipe.
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

/** Runs the `fizzbuzz` command and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  process.once('SIGINT', () => process.exit(EXIT.interrupted));

  const request = readArguments(args);
  switch (request.kind) {
    case 'play':
      return print(renderChunks(request.game));
    case 'show':
      return print([Buffer.from(request.text)]);
    case 'mistake':
      complain(`${request.cause}\n${USAGE}`);
      return EXIT.wrongUsage;
  }
}

async function print(chunks: Iterable<Buffer>): Promise<number> {
  try {
    await writeChunks(chunks, openStandardOutput());
    return EXIT.done;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    // A reader such as `head` leaves when it has what it wanted, which is no failure.
    if (READER_LEFT.includes(code)) return EXIT.done;
    complain(`cannot write the output: ${message}`);
    return EXIT.cannotWrite;
  }
}

function complain(message: string): void {
  // If standard error is broken too, the exit code is all that is left to tell.
  process.stderr.on('error', () => {});
  process.stderr.write(`fizzbuzz: ${message}\n`);
}
