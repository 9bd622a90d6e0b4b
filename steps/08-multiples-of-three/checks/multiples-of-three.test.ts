import { FizzBuzz } from '../src/fizz-buzz';

function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

describe('every multiple of 3', () => {
  // Multiples of 5 are left out: they become FizzBuzz later.
  it.each([
    3, 6, 9, 12, 18, 21, 24, 27, 33, 36, 39, 42, 48, 51, 54, 57, 63, 66, 69, 72, 78, 81, 84, 87, 93,
    96, 99,
  ])('says Fizz for %i', (n) => {
    expect(answerFor(n)).toBe('Fizz');
  });
});
