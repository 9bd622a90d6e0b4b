import { explain } from '../../../src/coach/advice/notes';
import { situationOf } from '../../support/situations';
import { amber, factsOf, failing, passing, problem, ran } from '../../support/verdicts';

const test = passing('new');
const lost = failing('typo', { kind: 'undeclared-name' });
const broken = amber('compile', problem());
const weighed = (compileError) => factsOf(broken, { compileError });

it.each([
  [weighed({ kind: 'counts' }), /this is your red/],
  [weighed({ kind: 'unjudged' }), /takes it for your red/],
  [weighed({ kind: 'slip', wrongTests: [], remaining: problem() }), /not your red.$/],
  [
    weighed({
      kind: 'slip',
      wrongTests: [],
      remaining: problem({ code: 'TS2', message: 'Use new.' }),
    }),
    /line 1: Use new/,
  ],
  [factsOf(ran(lost), { judged: { unjudged: [lost] } }), /neither your code nor ours/],
  [factsOf(ran(test), { judged: { unjudged: [test] } }), /cannot run on our finished code/],
  [
    factsOf(ran(test), { judged: { right: [test] }, testsFailingOnPreviousStep: [] }),
    /passes without this step/,
  ],
  [
    factsOf(ran(test), {
      judged: { right: [test] },
      uncaughtBugs: [{ description: 'lies' }],
      namesTheStep: () => false,
    }),
    /source that lies/,
  ],
  [
    factsOf(ran(test), { judged: { unjudged: [test] }, overflowingOnSolution: [test] }),
    /limit of the call stack/,
  ],
  [
    factsOf(ran(test), {
      judged: { unjudged: [test] },
      incompleteStubs: [{ test, method: 'now' }],
    }),
    /stub with no now\(\)/,
  ],
  [factsOf(ran(test), { isUnsure: true }), /could not judge/],
])('explains (%#)', (facts, note) => {
  expect(explain(situationOf(facts))).toEqual([expect.stringMatching(note)]);
});

it.each([
  ['a wrong test, which has its advice', weighed({ kind: 'slip', wrongTests: [lost] })],
  [
    'a removed matcher, which has its message',
    factsOf(amber('compile', problem({ kind: 'removed-matcher' })), {
      compileError: { kind: 'slip', wrongTests: [] },
    }),
  ],
  ['a loop of their own', factsOf(amber('timeout', problem()), { isUnsure: true })],
])('says nothing of %s', (_, facts) => {
  expect(explain(situationOf(facts))).toEqual([]);
});
