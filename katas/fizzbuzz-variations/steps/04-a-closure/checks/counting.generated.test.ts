import { fizzbuzz } from '../src/fizzbuzz';
import {
  compareAnswers,
  counterAndExports,
  oneCounter,
  resetsAndJumps,
  twoCounters,
} from './any-calls';

// This comes first, while the module is fresh.
it('the first fizzbuzz() answers for 1, with no reset before it', () => {
  expect(fizzbuzz()).toBe('1');
});

it('counts on from any reset or jump', () => compareAnswers(resetsAndJumps));

it('does so on a counter with any start', () => compareAnswers(oneCounter));

it('keeps two counters apart', () => compareAnswers(twoCounters));

it('keeps a counter apart from the exported functions', () => compareAnswers(counterAndExports));
