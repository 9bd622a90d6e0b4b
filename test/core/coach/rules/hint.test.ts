import { nextHint } from '../../../../src/core/coach/rules/hint';
import { TOY_TESTS, toyKata } from '../../../support/toy';
import { passing, ran, visitOf } from '../../../support/verdicts';

const kata = toyKata();
const course = { kata, step: kata.steps[1] };

it.each([
  [{}, { level: 1, text: 'nudge 1-red' }],
  [{ hintsGiven: { red: 1 } }, { level: 2, text: 'way 1-red' }],
  [{ hintsGiven: { red: 3 } }, { level: 3, diff: [{ file: TOY_TESTS, added: 1 }] }],
  [
    { phase: 'green', hintsGiven: { red: 3 } },
    { level: 1, text: 'nudge 2-green' },
  ],
  [{ phase: 'refactor' }, { level: 0 }],
])('after %j, gives %j', (visit, hint) => {
  expect(nextHint(course, visitOf(visit), ran(passing())).hint).toMatchObject(hint);
});
