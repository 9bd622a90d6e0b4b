import { taskFor } from '../../../../src/core/coach/rules/task';
import { stepOf, visitOf } from '../../../support/verdicts';

const at = (phase, name, more = {}) => ({ phase, inHand: name && { phase: name }, ...more });

it.each([
  ['red green refactor', at('red', '1-red'), 'Write a test that fails', /^1-red$/],
  ['green', at('red', '1-green'), 'Write a test', /^1-green$/],
  ['red red green', at('green', '2-red'), 'Make it pass', /^2-red$/],
  ['red refactor green', at('green', '2-refactor'), 'Make room for it first', /^2-refactor$/],
  [
    'red refactor red green',
    at('red', '3-red', { aside: 'parked' }),
    'Bring the parked test back',
    /^3-red$/,
  ],
  ['red green', at('refactor', undefined), 'Tidy up, then move on', /^Tidy the code/],
  ['red green refactor!', at('refactor', undefined), 'Move on', /^The goals are met/],
  ['green', at('refactor', undefined), 'Tidy up, then move on', /^1-green Then move on/],
  [
    'refactor',
    at('refactor', '1-refactor', { aside: 'broken' }),
    'Go back to green',
    /smaller step/,
  ],
  ['red green', at('green', undefined, { aside: 'own' }), 'Make it pass', /your own rule/],
  [
    'red green',
    at('red', '1-red', { aside: 'example', example: '"nine"' }),
    'Write a test that fails',
    /example first: "nine"$/,
  ],
])('in a step of %s, at %j, says: %s', (kinds, visit, due, text) => {
  expect(taskFor(stepOf(kinds), visitOf(visit))).toMatchObject({
    due,
    text: expect.stringMatching(text),
  });
});
