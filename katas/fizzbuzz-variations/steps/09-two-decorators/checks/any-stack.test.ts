import { withBuzz, withFizz } from '../src/decorators';
import { say } from '../src/say';

describe('the decorators', () => {
  it.each([
    [9, 'Fizz9'],
    [10, '10'],
    [30, 'Fizz30'],
  ])('withFizz(String) answers %i with %s', (n, answer) => {
    expect(withFizz(String)(n)).toBe(answer);
  });

  it.each([
    [9, '9'],
    [10, 'Buzz10'],
    [30, 'Buzz30'],
  ])('withBuzz(String) answers %i with %s', (n, answer) => {
    expect(withBuzz(String)(n)).toBe(answer);
  });

  it('puts the word of the outer decorator first', () => {
    expect(withBuzz(withFizz(() => ''))(45)).toBe('BuzzFizz');
  });
});

describe('say', () => {
  it.each([
    [98, '98'],
    [99, 'Fizz'],
    [100, 'Buzz'],
    [90, 'FizzBuzz'],
  ])('still answers %i with %s', (n, answer) => {
    expect(say(n)).toBe(answer);
  });
});
