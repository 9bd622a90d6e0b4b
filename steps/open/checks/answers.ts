import { FizzBuzz } from '../src/fizz-buzz';

export function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

/** The numbers of the game that are multiples of exactly these, among 3 and 5. */
export function multiplesOf(...divisors: number[]): number[] {
  const all = Array.from({ length: 100 }, (_, index) => index + 1);
  return all.filter((n) => [3, 5].every((it) => (n % it === 0) === divisors.includes(it)));
}
