import { toFacts } from '../../../src/coach/evidence/facts';
import { toProject } from '../../../src/runner/project';
import { amber, asFailed, passing, ran } from '../../support/verdicts';

const work = toProject('.', [], []);
const test = passing();
const bug = { name: 'bug' };
const verdict = ran(test);
const overflow = ran(asFailed(test, { kind: 'stack-overflow' }));
const timeout = amber('timeout');

it.each([
  [
    'a test that fails on the source before',
    { onBefore: ran(asFailed(test)) },
    { testsFailingOnPreviousStep: [test] },
  ],
  ['a test that passes there', { onBefore: verdict }, { testsFailingOnPreviousStep: [] }],
  ['no source before', {}, { testsFailingOnPreviousStep: undefined, isUnsure: false }],
  [
    'a bug that is caught',
    { onBugs: [{ bug, verdict: ran(asFailed(test)) }] },
    { uncaughtBugs: [] },
  ],
  ['a bug that never returns', { onBugs: [{ bug, verdict: overflow }] }, { uncaughtBugs: [] }],
  [
    'an overflow on the final source',
    { onFinal: overflow },
    { overflowingOnSolution: [test], judged: { wrong: [] } },
  ],
  ['a bug that is not', { onBugs: [{ bug, verdict }] }, { uncaughtBugs: [bug] }],
  ["a source that passes the step's tests", { stepOnOwn: verdict }, { hasBehaviour: true }],
  ['a run that timed out', { onBefore: timeout }, { isUnsure: true }],
  ['a run on a bug that timed out', { onBugs: [{ bug, verdict: timeout }] }, { isUnsure: true }],
])('draws the facts from %s', (_, more, facts) => {
  expect(toFacts({ verdict, onFinal: verdict, ...more } as never, work, work)).toMatchObject(facts);
});

it('judges no test in free practice', () => {
  expect(toFacts({ verdict }, work).judged).toEqual({
    right: [],
    wrong: [],
    unjudged: [],
    own: [],
  });
});
