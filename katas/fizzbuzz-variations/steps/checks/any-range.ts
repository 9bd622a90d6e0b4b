// Short ranges in both directions, which end on their last number, stop before it, or are empty.
import fc from 'fast-check';
import { fizzbuzzRange } from '../src/range';
import { numbers } from './any-number';
import { compare, show } from './compare';
import * as solution from './solution/src/range';

type Range = [first: number, last: number, step: number];

/** More than any of these ranges holds, so that one which never ends is cut off. */
const MOST_ANSWERS = 15;

const steps = fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4, 7, -7, 15, -15);
const distances = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -12, max: 12 }));
const ranges = fc
  .tuple(numbers, distances, steps)
  .map(([first, distance, step]): Range => [first, Math.max(1, first + distance), step]);

export function compareRanges(): Promise<void> {
  return compare({
    inputs: ranges,
    sayInput: sayRange,
    sayResult: (answers) =>
      answers.length < MOST_ANSWERS
        ? show(answers)
        : `a long list that begins ${show(answers.slice(0, 3))}`,
    yours: (range) => take(fizzbuzzRange(...range)),
    rules: (range) => take(solution.fizzbuzzRange(...range)),
  });
}

/** Two ranges take turns, and may be asked again when they are done. */
export function compareTurns(): Promise<void> {
  const turns = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 8 });
  const inputs = fc.record({ a: ranges, b: ranges, turns });
  const playWith =
    (create: typeof fizzbuzzRange) =>
    ({ a, b, turns }: { a: Range; b: Range; turns: ('a' | 'b')[] }): string[] => {
      const iterators = { a: create(...a), b: create(...b) };
      return turns.map((name) => sayNext(iterators[name].next()));
    };
  return compare({
    inputs,
    sayInput: ({ a, b, turns }) => {
      const calls = turns.map((name) => `${name}.next()`).join('; ');
      return `the calls "a = ${sayRange(a)}; b = ${sayRange(b)}; ${calls}"`;
    },
    sayResult: (results) => results.join(' then '),
    yours: playWith(fizzbuzzRange),
    rules: playWith(solution.fizzbuzzRange),
    runs: 50,
  });
}

function take(range: Iterable<string>): string[] {
  const answers: string[] = [];
  for (const answer of range) if (answers.push(answer) === MOST_ANSWERS) break;
  return answers;
}

function sayRange(range: Range): string {
  return `fizzbuzzRange(${range.join(', ')})`;
}

function sayNext(result: IteratorResult<string>): string {
  return result.done ? '{ done: true }' : show(result.value);
}
