import { answerFor, multiplesOf } from './answers';

it.each(multiplesOf())('the answer for %i is that number, as a string', (n) => {
  expect(answerFor(n)).toBe(String(n));
});
