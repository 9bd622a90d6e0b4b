import { say } from '../src/say';

describe('say', () => {
  it.each([
    [1, '1'],
    [2, '2'],
    [3, 'Fizz'],
    [6, 'Fizz'],
    [5, 'Buzz'],
    [10, 'Buzz'],
    [15, 'FizzBuzz'],
    [30, 'FizzBuzz'],
  ])('answers %i with %s', (n, answer) => {
    expect(say(n)).toBe(answer);
  });
});
