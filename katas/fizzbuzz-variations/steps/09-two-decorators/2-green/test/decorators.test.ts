import { withBuzz, withFizz } from '../src/decorators';

describe('withFizz stacked on withBuzz', () => {
  it.each([
    [2, '<2>'],
    [3, 'Fizz<3>'],
    [5, 'Buzz<5>'],
    [15, 'FizzBuzz<15>'],
  ])('answers %i with %s', (n, answer) => {
    const speak = withFizz(withBuzz((value: number) => `<${value}>`));

    expect(speak(n)).toBe(answer);
  });
});
