import { counterexampleAmong } from '../../../src/coach/evidence/counterexample';
import { failing } from '../../support/verdicts';

const failed = (message, more = {}) => ({ ...failing(), name: 'adds', message, ...more });
const WRITTEN = failed('expect(received).toBe(expected)\n\nExpected: 2\nReceived: 1');
const COMPARED = failed('Error: Counterexample: For 1, your code gives 1, and the rules give 2.');
const PLAIN = failed('Error: Property failed after 1 tests\nCounterexample: [[0],"a"]\nShrunk 1');

it.each([
  ['nothing', [], undefined],
  ['an example', [WRITTEN], 'Your code fails the example "adds" (Expected: 2, Received: 1).'],
  ['both kinds', [WRITTEN, COMPARED], 'For 1, your code gives 1, and the rules give 2.'],
  ['plain fast-check', [PLAIN], 'For [0],"a", your code fails the check "adds".'],
  ['a name that is not there', [COMPARED, failed('', { kind: 'missing-export' })], undefined],
  [
    'a huge result',
    [failed(`Counterexample: ${'x'.repeat(999)}.`)],
    `${'x'.repeat(300)}…${'x'.repeat(299)}.`,
  ],
])('words the failure of %s', (_, failures, sentence) => {
  expect(counterexampleAmong(failures)).toBe(sentence);
});
