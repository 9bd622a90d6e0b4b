import { answerFor, multiplesOf } from './answers';

it.each(multiplesOf(3, 5))('the answer for %i is FizzBuzz', (n) => {
  expect(answerFor(n)).toBe('FizzBuzz');
});
