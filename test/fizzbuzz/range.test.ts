import { fizzbuzzRange } from '../../src/fizzbuzz/range';

const LARGEST = Number.MAX_SAFE_INTEGER;

test('leaves out the stop', () => {
  expect([...fizzbuzzRange(3, 8)]).toEqual(['Fizz', '4', 'Buzz', 'Fizz', '7']);
});

test('steps over the even numbers', () => {
  const words = [...fizzbuzzRange(1, 101, 2)];

  expect(words).toHaveLength(50);
  expect(words.slice(0, 4)).toEqual(['1', 'Fizz', 'Buzz', '7']);
});

test('counts down', () => {
  const words = [...fizzbuzzRange(100, 0, -1)];

  expect(words).toHaveLength(100);
  expect([words.at(0), words.at(-1)]).toEqual(['Buzz', '1']);
});

test.each([
  [5, 5, 1],
  [5, 1, 1],
  [1, 5, -1],
])('from %i to %i by %i is empty', (start, stop, step) => {
  expect([...fizzbuzzRange(start, stop, step)]).toEqual([]);
});

test('works out only the words that are asked for', () => {
  const [first, second] = fizzbuzzRange(2, LARGEST);

  expect([first, second]).toEqual(['2', 'Fizz']);
});

test('ends when a step passes the largest safe integer', () => {
  expect([...fizzbuzzRange(LARGEST - 2, LARGEST, 5)]).toEqual(['9007199254740989']);
});

test('takes rules', () => {
  expect([...fizzbuzzRange(1, 4, 1, [[2, 'Even']])]).toEqual(['1', 'Even', '3']);
});

test('refuses a bad argument at the call, before any word is asked for', () => {
  expect(() => fizzbuzzRange(0.5, 9)).toThrow(/start .* got 0.5$/);
  expect(() => fizzbuzzRange(1, NaN)).toThrow(/stop .* got NaN$/);
  expect(() => fizzbuzzRange(1, 9, 0)).toThrow(/step .* got 0$/);
  expect(() => fizzbuzzRange(1, 9, 1, [[0, 'Zero']])).toThrow(/divisor .* got 0$/);
});
