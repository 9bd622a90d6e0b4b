import { taskFor, workInHand } from '../../../../src/core/coach/rules/task';
import { passing, ran, skipped, stepOf, visitOf } from '../../../support/verdicts';

const noBehaviour = { addsBehaviour: false };

it.each([
  ['red green refactor', {}, 'red', '1-red'],
  ['red green refactor', {}, 'green', '2-green'],
  ['red green refactor', {}, 'refactor', '3-refactor'],
  ['red red green', {}, 'green', '(1) 2-red (2) 3-green'],
  ['red green', {}, 'refactor', 'Tidy the code and the tests, if they need it. Then move on.'],
  ['refactor refactor', noBehaviour, 'refactor', '(1) 1-refactor (2) 2-refactor'],
  ['green', { ...noBehaviour, bugs: [{}] }, 'refactor', '1-green Then move on.'],
] as const)('in a step of %s %j, gives for %s: %s', (kinds, more, due, text) => {
  expect(taskFor(stepOf(kinds, more), due).text).toBe(text);
});

it.each([
  [{ sawRed: true }, 'green'],
  [{ sawRed: false }, 'red'],
])('with a test parked and %j, keeps to %s', (visit, due) => {
  expect(workInHand(visitOf(visit), ran(passing(), skipped()))).toBe(due);
});
