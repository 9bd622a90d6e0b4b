import { FizzBuzz } from '../../src/fizzbuzz/fizz-buzz';

test('generates one hundred words', () => {
  expect(new FizzBuzz().generate()).toHaveLength(100);
});

test.each([
  [1, '1'],
  [3, 'Fizz'],
  [5, 'Buzz'],
  [15, 'FizzBuzz'],
  [98, '98'],
  [100, 'Buzz'],
])('%i is %s', (n, word) => {
  expect(new FizzBuzz().generate()[n - 1]).toBe(word);
});

test('the last rule that matches wins', () => {
  const rules = new Map<number, string>().set(4, 'Four').set(2, 'Even');

  expect(new FizzBuzz(rules).generate().slice(0, 4)).toEqual(['1', 'Even', '3', 'Even']);
});

test('an empty word is still a word', () => {
  expect(new FizzBuzz(new Map([[2, '']])).generate().slice(0, 3)).toEqual(['1', '', '3']);
});

test('keeps the rules it was given, whatever happens to the map later', () => {
  const rules = new Map([[1, 'One']]);
  const game = new FizzBuzz(rules);

  rules.clear();

  expect(game.generate()[0]).toBe('One');
});

test('refuses a divisor of 0', () => {
  expect(() => new FizzBuzz(new Map([[0, 'Zero']]))).toThrow(/divisor .* got 0$/);
});
