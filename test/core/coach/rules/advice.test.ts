import { advise, mostPressingFirst } from '../../../../src/core/coach/rules/advice';
import { textFiles } from '../../../../src/core/files';
import { factsOf, failing, passing, ran, skipped } from '../../../support/verdicts';

const [first, second] = [failing('first'), failing('second')];
const thrown = failing('throws', { kind: 'thrown' });
const idle = passing('idles', { assertions: 0 });
const testing = (text) => ({ tests: textFiles({ 'test/a.test.ts': text }) });

it.each([
  [
    'a false test',
    ran(first),
    { truth: { false: [first] } },
    'wrong-expectation',
    /Check what it expects/,
  ],
  [
    'a false test that throws',
    ran(thrown),
    { truth: { false: [thrown] } },
    'wrong-expectation',
    /wrap the call/,
  ],
  ['two new failures', ran(first, second), {}, 'several-tests', /^2 new tests/],
  ['a test with no assertion', ran(idle), {}, 'no-assertion', /"idles"/],
  ['assert in a comment', ran(idle), testing("// 'assert'"), 'no-assertion', /"idles"/],
  ['a skipped test', ran(passing(), skipped('waits')), {}, 'skipped-tests', /"waits"/],
])('advises on %s', (_, verdict, more, code, message) => {
  expect(advise(factsOf(verdict, { ...testing(''), greenTests: [], ...more }))).toEqual([
    { code, message: expect.stringMatching(message) },
  ]);
});

it.each([
  ['an older test that broke beside a new one', ran(first, second), { greenTests: ['first'] }],
  ['two rows of one table', ran(first, { ...first, name: 'row' }), {}],
  ["Node's assert", ran(idle), testing("import assert from 'node:assert/strict';")],
  ['a required assert', ran(idle), testing("const assert = require('assert');")],
  ['a todo', ran(passing(), skipped('later', { todo: true })), {}],
])('is silent on %s', (_, verdict, more) => {
  expect(advise(factsOf(verdict, { ...testing(''), greenTests: [], ...more }))).toEqual([]);
});

it('puts the most pressing advice first', () => {
  const advice = ['weak-tests', 'never-red', 'wrong-expectation'].map((code) => ({ code }));
  expect(mostPressingFirst(advice as never)).toEqual(advice.toReversed());
});
