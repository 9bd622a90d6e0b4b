import { advise, mostUsefulFirst } from '../../../../src/core/coach/rules/advice';
import {
  factsOf,
  failing,
  passing,
  ran,
  skipped,
  visitOf,
  workOf,
} from '../../../support/verdicts';

const [first, second] = [failing('first'), failing('second')];
const thrown = failing('throws', { kind: 'thrown' });
const idle = passing('idles', { assertions: 0 });
const testing = (text) => ({ work: workOf({ 'test/a.test.ts': text }) });
const parked = { visit: visitOf({ aside: 'parked', reds: ['waits'] }) };

function adviceFor(verdict, more) {
  const facts = factsOf(verdict, { judged: more.judged });
  return advise({ facts, ...testing(''), visit: visitOf(), greenTests: [], ...more });
}

it.each([
  [
    'a false test',
    ran(first),
    { judged: { wrong: [first] } },
    'wrong-expectation',
    /Check what it expects/,
  ],
  [
    'a false test that throws',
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
    { visit: visitOf({ aside: 'broken' }) },
    'broke-refactoring',
    /smaller step, and leave the tests alone/,
  ],
  [
    'a false test, how to own it',
    ran(first),
    { judged: { wrong: [first] } },
    'wrong-expectation',
    /put \[own\] in its name/,
  ],
])('advises on %s', (_, verdict, more, code, message) => {
  expect(adviceFor(verdict, more)).toEqual([{ code, message: expect.stringMatching(message) }]);
});

it.each([
  ['an older test that broke beside a new one', ran(first, second), { greenTests: ['first'] }],
  ['two rows of one table', ran(first, { ...first, name: 'row' }), {}],
  ["Node's assert", ran(idle), testing("import assert from 'node:assert/strict';")],
  ['a required assert', ran(idle), testing("const assert = require('assert');")],
  ['a todo', ran(passing(), skipped('later', { todo: true })), {}],
  ['a parked red', ran(passing(), skipped('waits')), parked],
])('is silent on %s', (_, verdict, more) => {
  expect(adviceFor(verdict, more)).toEqual([]);
});

it('puts the most useful advice first', () => {
  const advice = ['weak-tests', 'never-red', 'wrong-expectation'].map((code) => ({ code }));
  expect(mostUsefulFirst(advice as never)).toEqual(advice.toReversed());
});
