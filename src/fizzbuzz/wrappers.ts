import { checkRange, generateNumbers } from './range';
import { DEFAULT_RULES, readRules, type Rules } from './rules';
import { findWord } from './word';

/** Turns a function of a word into a function of a number. */
export function withWord<Result>(
  action: (word: string) => Result,
  rules: Rules = DEFAULT_RULES,
): (n: number) => Result {
  const checkedRules = readRules(rules);
  return (n) => action(findWord(n, checkedRules));
}

/** Turns a function of a number into one that calls it for each number of a range. */
export function overRange(
  action: (n: number) => unknown,
  start: number,
  stop: number,
  step: number = 1,
): () => void {
  checkRange(start, stop, step);
  return () => {
    for (const n of generateNumbers(start, stop, step)) {
      action(n);
    }
  };
}
