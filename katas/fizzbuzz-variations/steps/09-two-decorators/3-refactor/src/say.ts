import { withBuzz, withFizz } from './decorators';

const wordsFor = withFizz(withBuzz(() => ''));

/** The FizzBuzz answer for one number. */
export function say(n: number): string {
  return wordsFor(n) || String(n);
}
