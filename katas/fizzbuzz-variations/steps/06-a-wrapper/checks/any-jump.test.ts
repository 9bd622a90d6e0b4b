import { fizzbuzz, reset } from '../src/fizzbuzz';

describe('fizzbuzz with a number', () => {
  it.each([
    [2, '2', 'Fizz'],
    [15, 'FizzBuzz', '16'],
    [97, '97', '98'],
  ])('jumps from 50 to %i, and goes on from there', (n, first, second) => {
    reset(50);

    expect([fizzbuzz(n), fizzbuzz()]).toEqual([first, second]);
  });
});
