import { DEFAULT_RULES } from '../../src/fizzbuzz/rules';
import { fizzbuzz } from '../../src/fizzbuzz/word';

test.each([
  [1, '1'],
  [6, 'Fizz'],
  [10, 'Buzz'],
  [30, 'FizzBuzz'],
  [0, 'FizzBuzz'],
  [-3, 'Fizz'],
  [-7, '-7'],
  [Number.MAX_SAFE_INTEGER, '9007199254740991'],
])('%i is %s', (n, word) => {
  expect(fizzbuzz(n)).toBe(word);
});

test('joins the words in the order of the rules', () => {
  expect(fizzbuzz(21, [...DEFAULT_RULES, [7, 'Whizz']])).toBe('FizzWhizz');
  expect(fizzbuzz(21, [[7, 'Whizz'], ...DEFAULT_RULES])).toBe('WhizzFizz');
});

test('given rules replace the default ones', () => {
  expect(fizzbuzz(3, new Map([[7, 'Whizz']]))).toBe('3');
});

test('an empty word does not bring the number back', () => {
  expect(fizzbuzz(3, [[3, '']])).toBe('');
});

test.each([1.5, NaN, 2 ** 53])('refuses %p', (n) => {
  expect(() => fizzbuzz(n)).toThrow(`but got ${n}`);
});

test('refuses a divisor of 0', () => {
  expect(() => fizzbuzz(1, [[0, 'Zero']])).toThrow(/divisor .* got 0$/);
});
