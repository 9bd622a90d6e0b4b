import { fizzbuzz } from './fizzbuzz';
import { readOptions } from './options';

/** Plays the game, and returns the exit code. */
export async function run(args: string[] = []): Promise<number> {
  const options = readOptions(args);
  for (let n = options.start; n <= options.end; n++) {
    console.log(fizzbuzz(n, options.fizz, options.buzz));
  }
  return 0;
}
