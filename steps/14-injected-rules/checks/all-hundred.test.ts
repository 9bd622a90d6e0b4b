import { FizzBuzz } from '../src/fizz-buzz';

function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

describe('the classic game', () => {
  it('gives 100 answers', () => {
    expect(new FizzBuzz().generate().length).toBe(100);
  });

  it('gives 100 answers in each of three new games', () => {
    const counts = [1, 2, 3].map(() => new FizzBuzz().generate().length);
    expect(counts.join(', ')).toBe('100, 100, 100');
  });

  it.each([
    1, 2, 4, 7, 8, 11, 13, 14, 16, 17, 19, 22, 23, 26, 28, 29, 31, 32, 34, 37, 38, 41, 43, 44, 46,
    47, 49, 52, 53, 56, 58, 59, 61, 62, 64, 67, 68, 71, 73, 74, 76, 77, 79, 82, 83, 86, 88, 89, 91,
    92, 94, 97, 98,
  ])('says the number itself for %i', (n) => {
    expect(answerFor(n)).toBe(String(n));
  });

  it.each([
    3, 6, 9, 12, 18, 21, 24, 27, 33, 36, 39, 42, 48, 51, 54, 57, 63, 66, 69, 72, 78, 81, 84, 87, 93,
    96, 99,
  ])('says Fizz for %i', (n) => {
    expect(answerFor(n)).toBe('Fizz');
  });

  it.each([5, 10, 20, 25, 35, 40, 50, 55, 65, 70, 80, 85, 95, 100])('says Buzz for %i', (n) => {
    expect(answerFor(n)).toBe('Buzz');
  });

  it.each([15, 30, 45, 60, 75, 90])('says FizzBuzz for %i', (n) => {
    expect(answerFor(n)).toBe('FizzBuzz');
  });
});
