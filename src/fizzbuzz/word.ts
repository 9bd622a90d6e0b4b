import { checkWholeNumber } from './checks';
import { DEFAULT_RULES, readRules, type Rule, type Rules } from './rules';

/** The words of all the rules that match `n`, joined in order, or else `n` as text. */
export function fizzbuzz(n: number, rules: Rules = DEFAULT_RULES): string {
  return findWord(n, readRules(rules));
}

/** For callers that check their rules once and then ask for many words. */
export function findWord(n: number, rules: readonly Rule[]): string {
  checkWholeNumber('n', n);
  return joinMatches(n, rules) ?? String(n);
}

/** No match is `undefined` rather than `''`, because a word may itself be empty. */
export function joinMatches(n: number, rules: readonly Rule[]): string | undefined {
  let joined: string | undefined;
  for (const [divisor, word] of rules) {
    if (n % divisor === 0) joined = (joined ?? '') + word;
  }
  return joined;
}
