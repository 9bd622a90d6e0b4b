import { fizzbuzz } from '../src/fizzbuzz';

describe('fizzbuzz, for other numbers', () => {
  it.each([
    ['1', 1],
    ['Fizz', 33],
    ['Buzz', 85],
    ['FizzBuzz', 90],
    ['101', 101],
    ['Fizz', 102],
    ['FizzBuzz', 105],
    ['Buzz', 1000],
  ])('says %s for %i', (answer, n) => {
    expect(fizzbuzz(n)).toBe(answer);
  });
});
