import { checkNonZero, checkWholeNumber } from './checks';
import { DEFAULT_RULES, readRules, type Rule, type Rules } from './rules';
import { findWord } from './word';

/** The words from `start` up to but not including `stop`, each worked out when it is asked for. */
export function fizzbuzzRange(
  start: number,
  stop: number,
  step: number = 1,
  rules: Rules = DEFAULT_RULES,
): IterableIterator<string> {
  // Not a generator itself: that would put off these errors until the first word is asked for.
  checkRange(start, stop, step);
  return generateWords(generateNumbers(start, stop, step), readRules(rules));
}

export function checkRange(start: number, stop: number, step: number): void {
  checkWholeNumber('start', start);
  checkWholeNumber('stop', stop);
  checkNonZero('step', step);
}

export function* generateNumbers(start: number, stop: number, step: number): Generator<number> {
  for (let n = start; step > 0 ? n < stop : n > stop; n += step) {
    yield n;
  }
}

function* generateWords(numbers: Iterable<number>, rules: readonly Rule[]): Generator<string> {
  for (const n of numbers) {
    yield findWord(n, rules);
  }
}
