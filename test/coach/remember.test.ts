import { newProgress } from '../../src/workspace/progress';
import { rememberFacts } from '../../src/coach/remember';
import { situationOf } from '../support/situations';
import { factsOf, failing, passing, ran } from '../support/verdicts';

const [red, green] = [failing('new'), passing('old')];
const start = newProgress(null, 'seven');
const after = (facts, progress = start) =>
  rememberFacts(situationOf(facts).mode, facts, { progress, head: 'head' } as never);
const isRed = { judged: { right: [red] } };

it.each([
  [
    'the tests and the behaviour that it began with',
    factsOf(ran(green), { hasBehaviour: true }),
    { entry: { tests: ['old'], hadBehaviour: true } },
  ],
  ["the step's red", factsOf(ran(red), isRed), { sawRed: true }],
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

it('remembers a test that went, until it comes back', () => {
  const both = factsOf(ran(green, passing('other')));
  const without = after(factsOf(ran(green)), { ...after(both), lastGreen: 'then' });
  expect(without.visit.removed).toEqual({ from: 'then', tests: ['other'] });
  expect(after(both, without).visit.removed).toBeUndefined();
});
