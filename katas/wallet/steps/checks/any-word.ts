// Words, and values that are not strings.
import fc from 'fast-check';
import { capitalise } from '../src/capitalise';
import { compare, show } from './compare';
import { kindOfError } from './kind-of-error';
import * as solution from './solution/src/capitalise';

/** Leans toward the ends of the alphabet, so that letters also repeat. */
export const words = fc.oneof(
  { withCrossShrink: true },
  spelledWith('azAZ'),
  spelledWith('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'),
);

/** Only the first lessons say what becomes of an empty string. */
export const wordsOrEmpty = fc.oneof({ withCrossShrink: true }, words, fc.constant(''));

const notStrings = fc.constantFrom<unknown[]>(
  9,
  0,
  1.5,
  NaN,
  true,
  false,
  null,
  undefined,
  [],
  ['a'],
  {},
);

const sayInput = (value: unknown): string => `capitalise(${show(value)})`;

export function compareCapitals(inputs: fc.Arbitrary<unknown>): Promise<void> {
  return compare({
    inputs,
    sayInput,
    yours: (value) => capitalise(value as string),
    rules: (value) => solution.capitalise(value as string),
  });
}

/** Compares the message of the error, and then its class. */
export async function compareRejections(): Promise<void> {
  const kindFrom = (code: typeof capitalise) => (value: unknown) =>
    kindOfError(() => code(value as string), TypeError, 'a TypeError');
  await compareCapitals(notStrings);
  await compare({
    inputs: notStrings,
    sayInput,
    sayResult: String,
    yours: kindFrom(capitalise),
    rules: kindFrom(solution.capitalise),
  });
}

function spelledWith(letters: string): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...letters), minLength: 1 });
}
