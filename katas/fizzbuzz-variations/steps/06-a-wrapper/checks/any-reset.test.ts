import { fizzbuzz, reset } from '../src/fizzbuzz';

describe('reset', () => {
  it.each([
    [2, '2', 'Fizz'],
    [14, '14', 'FizzBuzz'],
    [97, '97', '98'],
  ])('makes the count go on from %i', (start, first, second) => {
    reset(start);

    expect([fizzbuzz(), fizzbuzz()]).toEqual([first, second]);
  });

  it('goes back to 1 when no start is given', () => {
    reset(7);
    fizzbuzz();

    reset();

    expect([fizzbuzz(), fizzbuzz()]).toEqual(['1', '2']);
  });
});
