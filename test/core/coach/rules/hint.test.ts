import { nextHint } from '../../../../src/core/coach/rules/hint';
import { TOY_TESTS, toyKata } from '../../../support/toy';
import { visitOf } from '../../../support/verdicts';

const kata = toyKata();
const course = { kata, step: kata.steps[1] };
const at = (phase, more = {}) => ({ inHand: { phase }, ...more });

it.each([
  [at('1-red'), { level: 1, text: 'nudge 1-red' }],
  [at('1-red', { hintsGiven: { '1-red': 1 } }), { level: 2, text: 'way 1-red' }],
  [
    at('1-red', { hintsGiven: { '1-red': 3 } }),
    { level: 3, diff: [{ file: TOY_TESTS, added: 1 }] },
  ],
  [at('2-green', { hintsGiven: { '1-red': 3 } }), { level: 1, text: 'nudge 2-green' }],
  [at('2-green', { aside: 'broken' }), { level: 0 }],
  [{ phase: 'refactor' }, { level: 0 }],
])('after %j, gives %j', (visit, hint) => {
  expect(nextHint(course, visitOf(visit)).hint).toMatchObject(hint);
});
