import { FizzBuzz } from '../src/fizz-buzz';

function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

describe('every multiple of 5', () => {
  // Multiples of 3 are left out: they become FizzBuzz later.
  it.each([5, 10, 20, 25, 35, 40, 50, 55, 65, 70, 80, 85, 95, 100])('says Buzz for %i', (n) => {
    expect(answerFor(n)).toBe('Buzz');
  });
});
