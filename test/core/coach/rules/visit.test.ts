import { newProgress } from '../../../../src/core/coach/progress';
import { progressAfter } from '../../../../src/core/coach/rules/visit';
import { factsOf, failing, passing, ran, stepOf } from '../../../support/verdicts';

const [red, green] = [failing('new'), passing('old')];
const start = newProgress(null, 'seven');
const after = (facts, progress = start) => progressAfter(stepOf(), facts, progress);
const isRed = { truth: { true: [red] } };

it.each([
  [
    'the tests and the behaviour that it began with',
    factsOf(ran(green), { hasBehaviour: true }),
    { entry: { tests: ['old'], hadBehaviour: true } },
  ],
  ["the step's red", factsOf(ran(red), isRed), { sawRed: true, phase: 'green' }],
  [
    'nothing of a run that timed out',
    factsOf(ran(red), { ...isRed, isUnsure: true }),
    { sawRed: false, entry: null },
  ],
])('remembers %s', (_, facts, visit) => {
  expect(after(facts).visit).toMatchObject(visit);
});

it('keeps the tests of the last green through a red', () => {
  expect(after(factsOf(ran(red)), after(factsOf(ran(green)))).greenTests).toEqual(['old']);
});
