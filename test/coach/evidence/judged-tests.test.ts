import { pairUp, judgeTests, rightFailuresOn } from '../../../src/coach/evidence/judged-tests';
import { asFailed, asPassed, failing, passing, ran, skipped } from '../../support/verdicts';

const mine = failing();
const borrowsNothing = () => false;

it.each([
  ['passes on the final source', [asPassed(mine)], borrowsNothing, 'right'],
  ['fails there', [mine], borrowsNothing, 'wrong'],
  ['throws there', [asFailed(mine, { kind: 'thrown' })], borrowsNothing, 'wrong'],
  [
    'calls what is not there',
    [asFailed(mine, { kind: 'missing-member' })],
    borrowsNothing,
    'unjudged',
  ],
  [
    'overflows the stack there',
    [asFailed(mine, { kind: 'stack-overflow' })],
    borrowsNothing,
    'unjudged',
  ],
  ['fails there, using a name of its own', [mine], () => true, 'unjudged'],
  ['never ran there', [], borrowsNothing, 'unjudged'],
])('sorts a test that %s', (_, onFinal, usesOwnCode, group) => {
  const judged = judgeTests(ran(mine), ran(...onFinal), usesOwnCode);
  expect(Object.keys(judged).filter((name) => judged[name].length > 0)).toEqual([group]);
});

it('leaves out a skipped test', () => {
  expect(Object.values(judgeTests(ran(skipped()), ran(), borrowsNothing)).flat()).toEqual([]);
});

it('pairs the rows of a table by their order, whatever their names', () => {
  const rows = (...names) => ran(...names.map((name) => passing(name, { line: 1 })));
  const pairs = pairUp(rows('a', 'a'), rows('b', 'c'));
  expect(pairs.map(([, there]) => there.name)).toEqual(['b', 'c']);
});

it('takes an overflow of the stack elsewhere for no failure', () => {
  const judged = { right: [mine], wrong: [], unjudged: [], own: [] };
  const elsewhere = ran(asFailed(mine, { kind: 'stack-overflow' }));
  expect(rightFailuresOn(ran(mine), judged, elsewhere)).toEqual([]);
});

it('counts only true tests as failing elsewhere', () => {
  const [honest, lying] = [passing(), passing()];
  const judged = { right: [honest], wrong: [lying], unjudged: [], own: [] };
  const elsewhere = ran(asFailed(honest), asFailed(lying));
  expect(rightFailuresOn(ran(honest, lying), judged, elsewhere)).toEqual([honest]);
});
