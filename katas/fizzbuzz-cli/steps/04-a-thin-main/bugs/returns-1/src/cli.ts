import { fizzbuzz } from './fizzbuzz';

/** Plays the game, and returns the exit code. */
export async function run(): Promise<number> {
  for (let n = 1; n <= 100; n++) {
    console.log(fizzbuzz(n));
  }
  return 1;
}
