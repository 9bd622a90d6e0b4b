import { fizzbuzz } from '../src/fizzbuzz';

describe('fizzbuzz', () => {
  it.each([
    ['Fizz', 3],
    ['Fizz', 6],
    ['Fizz', 9],
    ['Fizz', 18],
    ['Buzz', 5],
    ['Buzz', 10],
    ['Buzz', 50],
    ['FizzBuzz', 15],
    ['FizzBuzz', 30],
    ['FizzBuzz', 75],
  ])('says %s for %i', (word, n) => {
    expect(fizzbuzz(n)).toBe(word);
  });

  it.each([
    [2, '2'],
    [4, '4'],
    [88, '88'],
  ])('says %i as itself', (n, answer) => {
    expect(fizzbuzz(n)).toBe(answer);
  });
});
