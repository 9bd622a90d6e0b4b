import { parseArgs } from 'node:util';
import { fizzbuzz } from './fizzbuzz';

/** Plays the game, and returns the exit code. */
export async function run(args: string[] = []): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      start: { type: 'string', default: '1' },
      end: { type: 'string', default: '100' },
      fizz: { type: 'string' },
      buzz: { type: 'string' },
    },
  });
  for (let n = Number(values.start); n <= Number(values.end); n++) {
    console.log(fizzbuzz(n, values.fizz, values.buzz));
  }
  return 0;
}
