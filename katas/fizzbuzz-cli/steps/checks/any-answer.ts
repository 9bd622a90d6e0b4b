// Calls of fizzbuzz, with and without words of the caller's own.
import fc from 'fast-check';
import { fizzbuzz } from '../src/fizzbuzz';
import { numbers } from './any-number';
import { compare, show } from './compare';
import * as solution from './solution/src/fizzbuzz';

type Call = [n: number, fizz?: string, buzz?: string];

/** The usual words are among them, since a user may swap the two. */
export const words = fc.oneof(
  { withCrossShrink: true },
  fc.constantFrom('Tick', 'Tock', 'Fizz', 'Buzz'),
  fc.stringMatching(/^[A-Za-z]{1,6}$/),
);

export const plainCalls = fc.tuple(numbers);
export const callsWithWords = fc.oneof(
  { withCrossShrink: true },
  plainCalls,
  fc.tuple(numbers, words),
  fc.tuple(numbers, words, words),
);

export function compareAnswers(inputs: fc.Arbitrary<Call>): Promise<void> {
  return compare({
    inputs,
    sayInput: (call) => `fizzbuzz(${call.map(show).join(', ')})`,
    yours: (call) => fizzbuzz(...call),
    rules: (call) => solution.fizzbuzz(...call),
  });
}
