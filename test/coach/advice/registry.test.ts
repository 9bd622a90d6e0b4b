import { advise } from '../../../src/coach/advice/registry';
import { situationOf } from '../../support/situations';
import { factsOf, failing, passing, ran, skipped, workOf } from '../../support/verdicts';

const [first, second] = [failing('first'), failing('second')];
const thrown = failing('throws', { kind: 'thrown' });
const idle = passing('idles', { assertions: 0 });
const testing = (text) => ({ work: workOf({ 'test/a.test.ts': text }) });
const parked = { state: { sawRed: true }, facts: { testsFailingOnPreviousStep: [] } };
const early = (state, facts = {}) => ({ state, facts: { hasBehaviour: true, ...facts } });

function adviceFor(verdict, { judged = { right: verdict.tests }, facts = {}, ...more }) {
  return advise(situationOf(factsOf(verdict, { judged, ...facts }), more));
}

it.each([
  [
    'a wrong test',
    ran(first),
    { judged: { wrong: [first] } },
    'wrong-expectation',
    /Check what it expects/,
  ],
  [
    'a wrong test that throws',
    ran(thrown),
    { judged: { wrong: [thrown] } },
    'wrong-expectation',
    /wrap the call/,
  ],
  ['two new failures', ran(first, second), {}, 'several-tests', /^2 new tests/],
  ['a test with no assertion', ran(idle), {}, 'no-assertion', /"idles"/],
  ['assert in a comment', ran(idle), testing("// 'assert'"), 'no-assertion', /"idles"/],
  ['a skipped test', ran(passing(), skipped('waits')), {}, 'skipped-tests', /"waits"/],
  [
    'a second skip beside a parked test',
    ran(passing(), skipped('waits'), skipped('too')),
    parked,
    'skipped-tests',
    /"too"/,
  ],
  [
    'a broken refactoring',
    ran(first),
    { facts: { isBrokenRefactoring: true } },
    'broke-refactoring',
    /broke "first".*leave the tests alone/,
  ],
  [
    'a wrong test, how to own it',
    ran(first),
    { judged: { wrong: [first] } },
    'wrong-expectation',
    /put \[own\] in its name/,
  ],
  ['code that came with no red', ran(passing()), early({}), 'never-red', /see your test fail/],
])('advises on %s', (_, verdict, more, code, message) => {
  expect(adviceFor(verdict, more)).toEqual([{ code, message: expect.stringMatching(message) }]);
});

it.each([
  [
    'an older test that broke beside a new one',
    ran(first, second),
    { progress: { greenTests: ['first'] } },
  ],
  ['two rows of one table', ran(first, { ...first, name: 'row' }), {}],
  ["Node's assert", ran(idle), testing("import assert from 'node:assert/strict';")],
  ['a required assert', ran(idle), testing("const assert = require('assert');")],
  ['a todo', ran(passing(), skipped('later', { todo: true })), {}],
  ['a parked red', ran(passing(), skipped('waits')), parked],
  ['early code, once that has been said', ran(passing()), early({ saidNeverRed: true })],
  ['code that came after a red', ran(passing()), early({ sawRed: true })],
  [
    'code that the step began with',
    ran(passing()),
    early({ entry: { tests: [], hadBehaviour: true } }),
  ],
  ['early code, when a run timed out', ran(passing()), early({}, { isUnsure: true })],
])('is silent on %s', (_, verdict, more) => {
  expect(adviceFor(verdict, more)).toEqual([]);
});

it('puts the most useful advice first', () => {
  const advice = adviceFor(ran(idle, first), { judged: { wrong: [first] }, ...early({}) });
  expect(advice.map(({ code }) => code)).toEqual([
    'wrong-expectation',
    'never-red',
    'no-assertion',
  ]);
});
