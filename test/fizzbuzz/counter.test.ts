import { createCounter } from '../../src/fizzbuzz/counter';

test('gives the next word at each call', () => {
  const next = createCounter();

  expect([next(), next(), next()]).toEqual(['1', '2', 'Fizz']);
});

test('takes a start and rules', () => {
  const next = createCounter(6, [[7, 'Whizz']]);

  expect([next(), next()]).toEqual(['6', 'Whizz']);
});

test('goes on from the number it is reset to', () => {
  const next = createCounter();

  next.reset(10);

  expect([next(), next()]).toEqual(['Buzz', '11']);
});

test('a reset without a number goes back to the start', () => {
  const next = createCounter(4);
  next();

  next.reset();

  expect(next()).toBe('4');
});

test.each([
  [10, ['Buzz', '11']],
  [0, ['FizzBuzz', '1']],
])('called with %i, it goes on from there', (n, words) => {
  const next = createCounter(50);

  expect([next(n), next()]).toEqual(words);
});

test('counters are independent', () => {
  const [one, other] = [createCounter(), createCounter()];

  one(10);

  expect(other()).toBe('1');
});

test('refuses a bad start', () => {
  expect(() => createCounter(1.5)).toThrow(/start .* got 1.5$/);
});

test('keeps its place after refusing a number', () => {
  const next = createCounter(7);

  expect(() => next(NaN)).toThrow('got NaN');
  expect(() => next.reset(0.5)).toThrow('got 0.5');
  expect(next()).toBe('7');
});

test('refuses to count past the largest safe integer', () => {
  const next = createCounter(Number.MAX_SAFE_INTEGER);
  next();

  expect(() => next()).toThrow('got 9007199254740992');
});
