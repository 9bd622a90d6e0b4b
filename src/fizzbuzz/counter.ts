import { checkWholeNumber } from './checks';
import { DEFAULT_RULES, readRules, type Rules } from './rules';
import { findWord } from './word';

export interface Counter {
  /** The next word. Given a number, the word for that number, and counting goes on from there. */
  (n?: number): string;
  /** Makes `n` the next number; without `n`, the counter's start. */
  reset(n?: number): void;
}

/** A function that gives the next word at each call. Every counter keeps its own place. */
export function createCounter(start: number = 1, rules: Rules = DEFAULT_RULES): Counter {
  checkWholeNumber('start', start);
  const checkedRules = readRules(rules);
  let next = start;

  function count(n: number = next): string {
    const word = findWord(n, checkedRules);
    next = n + 1;
    return word;
  }

  function reset(n: number = start): void {
    checkWholeNumber('n', n);
    next = n;
  }

  return Object.assign(count, { reset });
}
