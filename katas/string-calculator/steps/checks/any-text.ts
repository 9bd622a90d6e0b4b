// Well-formed texts, made of the numbers and delimiters that a check allows.
import fc from 'fast-check';
import { add } from '../src/string-calculator';
import { compare, show } from './compare';
import * as solution from './solution/src/string-calculator';

type Numbers = fc.Arbitrary<number>;
type Lists = fc.Arbitrary<number[]>;
type Texts = fc.Arbitrary<string>;

/** Leans toward both ends, and toward short numbers, which then repeat. */
function between(nearest: number, farthest: number): Numbers {
  const [min, max] = [Math.min(nearest, farthest), Math.max(nearest, farthest)];
  const near = fc.nat(9).map((step) => nearest + step * Math.sign(farthest - nearest));
  return either(near, fc.integer({ min, max }), fc.constantFrom(nearest, farthest));
}

export const belowLimit = between(0, 999);
export const counted = between(0, 1000);
export const atLimit = fc.constant(1000);
export const tooBig = between(1001, 100_000);
export const negative = either(between(-1, -1000), between(-1001, -100_000));

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PLAIN_MARKS = ';:#&@!%=_~';
const OTHER_MARKS = '.*+?|^$()[]{}\\/-,<>\'"`';

/** None of these has a meaning in a regular expression, a header or a number. */
export const plainDelimiter = either(oneOf(PLAIN_MARKS), oneOf(LETTERS));
export const anyDelimiter = oneOf(PLAIN_MARKS + OTHER_MARKS + LETTERS);
/** Enough for each punctuation mark to stand between two numbers. */
export const RUNS_FOR_ANY_DELIMITER = 500;

export const emptyText: Texts = fc.constant('');

/** The simplest comes first: a counterexample is shrunk toward it. */
export function either<T>(...choices: fc.Arbitrary<T>[]): fc.Arbitrary<T> {
  return fc.oneof({ withCrossShrink: true }, ...choices);
}

/** With a `minLength` of fast-check's, a needless last item would outlive the shrinking. */
export function lists<T>(items: fc.Arbitrary<T>, least = 1, most = 12): fc.Arbitrary<T[]> {
  return fc.array(items, { maxLength: most, size: 'max' }).filter((all) => all.length >= least);
}

/** One of these numbers, alone or on either side of another. */
export function beside(numbers: Numbers, other: Numbers): Lists {
  return either<number[]>(fc.tuple(numbers), fc.tuple(other, numbers), fc.tuple(numbers, other));
}

export function withCommas(all: Lists): Texts {
  return all.map((numbers) => numbers.join(','));
}

export function withNewlines(numbers: Numbers, least = 1): Texts {
  const pieces = lists(fc.tuple(oneOf(',\n'), numbers), least);
  return pieces.map((all) => all.flat().slice(1).join(''));
}

/** Only the named delimiter stands between the numbers. If it is a dash, none is negative. */
export function withHeader(delimiters: Texts, all: Lists): Texts {
  return fc.tuple(delimiters, all).map(([delimiter, numbers]) => {
    const allowed = delimiter === '-' ? numbers.map(Math.abs) : numbers;
    return `//${delimiter}\n${allowed.join(delimiter)}`;
  });
}

export function compareTotals(inputs: Texts, runs?: number): Promise<void> {
  return compare({ inputs, yours: add, rules: solution.add, runs });
}

/**
 * Finds code that remembers a delimiter. In each file, check the texts without a header first and
 * this last, or such code is blamed for a text that it gets right in a test of its own.
 */
export function compareAfterHeader(): Promise<void> {
  const addBoth = (code: typeof add) => (texts: string[]) => texts.map((it) => code(it))[1];
  return compare({
    inputs: fc.tuple(withHeader(plainDelimiter, lists(counted)), withNewlines(counted)),
    sayInput: ([first, second]) => `${show(second)}, just after a call with ${show(first)}`,
    yours: addBoth(add),
    rules: addBoth(solution.add),
    runs: 20,
  });
}

function oneOf(characters: string): Texts {
  return fc.constantFrom(...characters);
}
