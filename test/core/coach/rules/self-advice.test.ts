import { adviseOnSelf, unreachedLines } from '../../../../src/core/coach/rules/self-advice';
import { asFailed, passing, ran, visitOf } from '../../../support/verdicts';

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

function adviceFor(survey, visit) {
  return adviseOnSelf({ reordered: [], unmissed: [], ...survey }, ran(test), visitOf(visit));
}

it.each([
  ['order-dependent', { reordered: [ran(test), ran(asFailed(test))] }, {}, /"first" fails when/],
  ['untested-code', probed([0], [2, 5, 9]), {}, /src\/a.ts, lines 5, 9\./],
  ['test-removed', unmissed(ran(asFailed(test))), removed, /"first" is gone.*src\/a.ts:5/],
])('gives %s', (code, survey, visit, message) => {
  expect(adviceFor(survey, visit)).toEqual([{ code, message: expect.stringMatching(message) }]);
});

it.each([
  ['tests that pass in any order', { reordered: [ran(test)] }, {}],
  ['a stack that overflows in another order', { reordered: [overflowed] }, {}],
  ['old lines that no test reaches', probed([0], [2]), {}],
  ['a copy that is not yet called', probed([0], [5]), { isBetweenRefactorings: true }],
  ['a removed test that caught nothing more', unmissed(ran(test)), removed],
])('is silent on %s', (_, survey, visit) => {
  expect(adviceFor(survey, visit)).toEqual([]);
});

it('calls no line unreached when the probes overflow the stack', () => {
  const survey = { probed: { ...probed([], []).probed, verdict: overflowed } };
  expect(unreachedLines(survey as never)).toEqual([]);
});

it('keeps quiet about order while the task is to tidy the tests', () => {
  const step = { phases: [{ name: 'tidy', kind: 'refactor', file: 'test/a.test.ts' }] } as never;
  const survey = { reordered: [ran(asFailed(test))], unmissed: [] };
  const at = (phase) => adviseOnSelf(survey, ran(test), visitOf({ inHand: { phase } }), step);
  expect([at('tidy').length, at('done').length]).toEqual([0, 1]);
});
