import { fizzbuzz } from './fizzbuzz';
import { type Options, readOptions } from './options';

const USAGE = 'Usage: fizzbuzz [--start N] [--end N] [--fizz WORD] [--buzz WORD] [--help]';

/** Plays the game, and returns the exit code. */
export async function run(args: string[] = []): Promise<number> {
  let options: Options;
  try {
    options = readOptions(args);
  } catch (error) {
    console.error(`fizzbuzz: ${(error as Error).message}`);
    return 2;
  }
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  for (let n = options.start; n <= options.end; n++) {
    console.log(fizzbuzz(n, options.fizz, options.buzz));
  }
  return 0;
}
