import { FizzBuzz } from '../src/fizz-buzz';

function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

describe('every multiple of 15', () => {
  it.each([15, 30, 45, 60, 75, 90])('says FizzBuzz for %i', (n) => {
    expect(answerFor(n)).toBe('FizzBuzz');
  });
});
