import { answerFor, multiplesOf } from './answers';

it.each(multiplesOf(5))('the answer for %i is Buzz', (n) => {
  expect(answerFor(n)).toBe('Buzz');
});
