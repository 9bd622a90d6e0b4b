import { answerFor, multiplesOf } from './answers';

it.each(multiplesOf(3))('the answer for %i is Fizz', (n) => {
  expect(answerFor(n)).toBe('Fizz');
});
