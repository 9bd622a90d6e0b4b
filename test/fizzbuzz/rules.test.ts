import { DEFAULT_RULES, readRules, type Rules } from '../../src/fizzbuzz/rules';

test('reads a map in the order it was filled', () => {
  expect(readRules(new Map<number, string>().set(5, 'Buzz').set(3, 'Fizz'))).toEqual([
    [5, 'Buzz'],
    [3, 'Fizz'],
  ]);
});

test.each([0, 2.5, NaN, 2 ** 53])('refuses the divisor %p', (divisor) => {
  expect(() => readRules([[divisor, 'Oops']])).toThrow(new RegExp(`^divisor .* got ${divisor}$`));
});

test.each<[unknown, string]>([
  [{ 3: 'Fizz' }, 'rules must be a Map or an array of pairs, but got [object Object]'],
  [0, 'rules must be a Map or an array of pairs, but got 0'],
  [[7, 'Whizz'], 'a rule must be a [divisor, word] pair, but got 7'],
  [[[7]], 'the word for 7 must be a string, but got undefined'],
])('tells a JavaScript caller what is wrong with %j', (rules, message) => {
  expect(() => readRules(rules as Rules)).toThrow(new TypeError(message));
});

test('no caller can change the default rules for the others', () => {
  expect([DEFAULT_RULES, ...DEFAULT_RULES].every(Object.isFrozen)).toBe(true);
});
