// Tries toRoman on every number that a check allows, and fromRoman on generated numerals.
import fc from 'fast-check';
import * as learner from '../src/roman';
import { compare } from './compare';
import * as solution from './solution/src/roman';

export const EVERY_NUMBER = Array.from({ length: 3999 }, (_, index) => index + 1);

export const hasFour = (n: number): boolean => String(n).includes('4');
export const hasNine = (n: number): boolean => String(n).includes('9');
export const onlyAdds = (n: number): boolean => !hasFour(n) && !hasNine(n);

/** There are few enough numbers to try them all. `compare` then words the first difference. */
export function compareWriting(numbers: number[]): Promise<void> {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  const first = numbers.find(isWrittenWrongly) ?? numbers[0];
  log.mockRestore();
  return compare({
    inputs: fc.constant(first),
    runs: 1,
    yours: (n) => learner.toRoman(n),
    rules: solution.toRoman,
  });
}

function isWrittenWrongly(n: number): boolean {
  try {
    return learner.toRoman(n) !== solution.toRoman(n);
  } catch {
    return true;
  }
}

/** Leans toward 4 and 9, where most mistakes are. */
const digit = fc.nat(13).map((at) => [0, 1, 2, 3, 4, 4, 5, 6, 7, 8, 9, 9, 9, 9][at]);
const belowThousand = fc
  .tuple(digit, digit, digit)
  .map((digits) => Number(digits.join('')))
  .filter((n) => n > 0);

const LARGE = [1000, 1001, 1049, 1500, 1666, 1994, 2026, 2444, 3888, 3999];

/** A right fromRoman may search upward from 1, which is slow. So large numerals are few. */
export async function compareReading(
  isAllowed: (n: number) => boolean = () => true,
): Promise<void> {
  await compareOn(belowThousand.filter(isAllowed), 200);
  for (const n of LARGE.filter(isAllowed)) await compareOn(fc.constant(n), 1);
}

function compareOn(numbers: fc.Arbitrary<number>, runs: number): Promise<void> {
  return compare({
    inputs: numbers.map(solution.toRoman),
    runs,
    yours: (numeral) => learner.fromRoman(numeral),
    rules: solution.fromRoman,
  });
}
