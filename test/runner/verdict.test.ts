import { gist, summary, toVerdict } from '../../src/runner/verdict';
import { failing, passing, ran, skipped } from '../support/verdicts';

it.each([
  [ran(passing(), skipped()), 'green', '1 passed, 1 skipped'],
  [ran(passing(), failing()), 'red', '1 failed, 1 passed'],
  [ran(skipped()), 'amber', 'no test ran, 1 skipped'],
  [
    toVerdict({ cause: 'load', tests: [failing()] }),
    'amber',
    'a test file could not be run, 1 failed',
  ],
])('gives a light and a summary (%#)', (verdict, light, words) => {
  expect([verdict.light, summary(verdict)]).toEqual([light, words]);
});

it.each([
  ['Property failed by returning false', []],
  ['expect(received).toBe(expected)\n\nExpected: 4\nReceived: 2', ['Expected: 4', 'Received: 2']],
])('sums up a failed property by its counterexample (%#)', (cause, values) => {
  const message = `Error: Property failed after 1 tests\n{ seed: 1 }\nCounterexample: [4]\n\n[cause]: Error: ${cause}`;
  expect(gist(message)).toEqual(['Counterexample: [4]', ...values]);
});
