import { overRange, withWord } from '../../src/fizzbuzz/wrappers';

const shout = (word: string): string => word.toUpperCase();

test('withWord hands over the word, and hands back the result', () => {
  expect(withWord(shout)(15)).toBe('FIZZBUZZ');
});

test('withWord takes rules', () => {
  expect(withWord(shout, [[7, 'Whizz']])(7)).toBe('WHIZZ');
});

test('overRange goes through the range at each call, and not before', () => {
  const seen: number[] = [];
  const countDown = overRange((n) => seen.push(n), 6, 0, -2);
  expect(seen).toEqual([]);

  countDown();
  countDown();

  expect(seen).toEqual([6, 4, 2, 6, 4, 2]);
});

test('the wrappers stack', () => {
  const seen: string[] = [];
  const record = withWord((word) => seen.push(word));

  overRange(record, 3, 6)();

  expect(seen).toEqual(['Fizz', '4', 'Buzz']);
});

test('the wrappers refuse bad arguments when they wrap', () => {
  expect(() => withWord(shout, [[0, 'Zero']])).toThrow(/divisor .* got 0$/);
  expect(() => overRange(String, 1, 9, 0)).toThrow(/step .* got 0$/);
  expect(() => withWord(shout)(1.5)).toThrow('got 1.5');
});
