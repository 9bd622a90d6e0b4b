import { fizzbuzz } from './fizzbuzz';
import { readOptions } from './options';

const USAGE = 'Usage: fizzbuzz [--start N] [--end N] [--fizz WORD] [--buzz WORD] [--help]';

/** Plays the game, and returns the exit code. */
export async function run(args: string[] = []): Promise<number> {
  const options = readOptions(args);
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  for (let n = options.start; n <= options.end; n++) {
    console.log(fizzbuzz(n, options.fizz, options.buzz));
  }
  return 0;
}
