export { createCounter, type Counter } from './counter';
export { FizzBuzz } from './fizz-buzz';
export { fizzbuzzRange } from './range';
export { DEFAULT_RULES, type Rule, type Rules } from './rules';
export { fizzbuzz } from './word';
export { overRange, withWord } from './wrappers';
