import { checkNonZero, show } from './checks';

/** Multiples of the divisor get the word. */
export type Rule = readonly [divisor: number, word: string];

/** Rules in order. Unlike a map, an array can give one divisor two words. */
export type Rules = ReadonlyMap<number, string> | readonly Rule[];

/** 3 is `Fizz` and 5 is `Buzz`. To add a rule: `[...DEFAULT_RULES, [7, 'Whizz']]`. */
export const DEFAULT_RULES: readonly Rule[] = Object.freeze([
  Object.freeze([3, 'Fizz'] as const),
  Object.freeze([5, 'Buzz'] as const),
]);

/** Returns a copy, so that rules which were checked cannot be changed afterwards. */
export function readRules(rules: Rules): Rule[] {
  if (typeof rules?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`rules must be a Map or an array of pairs, but got ${show(rules)}`);
  }
  return [...rules].map(readRule);
}

function readRule(rule: Rule): Rule {
  if (!Array.isArray(rule)) {
    throw new TypeError(`a rule must be a [divisor, word] pair, but got ${show(rule)}`);
  }
  const [divisor, word] = rule;
  checkNonZero('divisor', divisor);
  if (typeof word !== 'string') {
    throw new TypeError(`the word for ${divisor} must be a string, but got ${show(word)}`);
  }
  return [divisor, word];
}
