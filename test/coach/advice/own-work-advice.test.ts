import { advise } from '../../../src/coach/advice/registry';
import { unreachedLines } from '../../../src/coach/advice/own-work-advice';
import { situationOf } from '../../support/situations';
import { asFailed, factsOf, passing, ran, stepOf } from '../../support/verdicts';

const test = passing('first');
const place = (line) => ({ file: 'src/a.ts', line });
const probed = (reached, newLines) => ({
  probed: {
    verdict: ran({ ...test, reached }),
    probes: [2, 5, 9].map(place),
    newLines: newLines.map(place),
  },
});
const unmissed = (without) => ({ unmissed: [{ place: place(5), whole: ran(test), without }] });
const overflowed = ran(asFailed(test, { kind: 'stack-overflow' }));
const removed = { removed: { tests: ['first'] } };

const halfWay = { donePhases: ['1-refactor'], currentPhase: { name: '2-refactor' } };

function adviceFor(
  otherSteps,
  state,
  step = stepOf('refactor refactor', { addsBehaviour: false }),
) {
  const ownWork = { reordered: [], unmissed: [], ...otherSteps };
  return advise(situationOf(factsOf(ran(test)), { step, state, ownWork }));
}

it.each([
  ['order-dependent', { reordered: [ran(test), ran(asFailed(test))] }, {}, /"first" fails when/],
  ['untested-code', probed([0], [2, 5, 9]), {}, /src\/a.ts, lines 5, 9\./],
  ['test-removed', unmissed(ran(asFailed(test))), removed, /"first" is gone.*src\/a.ts:5/],
])('gives %s', (code, otherSteps, state, message) => {
  expect(adviceFor(otherSteps, state)).toEqual([{ code, message: expect.stringMatching(message) }]);
});

it.each([
  ['tests that pass in any order', { reordered: [ran(test)] }, {}],
  ['a stack that overflows in another order', { reordered: [overflowed] }, {}],
  ['old lines that no test reaches', probed([0], [2]), {}],
  ['a copy that is not yet called', probed([0], [5]), halfWay],
  ['a removed test that caught nothing more', unmissed(ran(test)), removed],
])('is silent on %s', (_, otherSteps, state) => {
  expect(adviceFor(otherSteps, state)).toEqual([]);
});

it('calls no line unreached when the probes overflow the stack', () => {
  const otherSteps = { probed: { ...probed([], []).probed, verdict: overflowed } };
  expect(unreachedLines(otherSteps as never)).toEqual([]);
});

it('keeps quiet about order while the task is to tidy the tests', () => {
  const tidy = { ...stepOf('refactor')['phases'][0], file: 'test/a.test.ts' };
  const step = stepOf('refactor', { addsBehaviour: false, phases: [tidy] });
  const otherSteps = { reordered: [ran(asFailed(test))] };
  const currentPhase = { name: tidy.name };
  const after = (donePhases) => adviceFor(otherSteps, { currentPhase, donePhases }, step).length;
  expect([after([]), after([tidy.name])]).toEqual([0, 1]);
});
