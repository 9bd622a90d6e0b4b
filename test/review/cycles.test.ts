import { toReview } from '../../src/review/rhythm';
import { runsOf } from '../support/history';

/** Each word is a commit, ten seconds apart: what changed (t, s, ts or -), its light, tests run, tests skipped. */
function review(history) {
  const saves = history.split(' ').map((word, index) => {
    const [what, light, tests = '0', skipped = '0'] = word.split(':');
    const files = {
      ...(what.includes('t') && { 'a.test.ts': `it('works', () => check(a, ${index}));` }),
      ...(what.includes('s') && { 'src/a.ts': `export let a = 1;\n${'a++;\n'.repeat(index)}` }),
    };
    return [light, files, { tests: +tests, assertions: +tests, skipped: +skipped }];
  });
  return toReview({ runs: runsOf(saves) });
}

it.each([
  ['t:red:2 s:green:2', ['test-first']],
  ['t:amber s:red:2 s:green:2', ['test-first']],
  ['ts:green:2', ['test-with-code']],
  ['ts:red:2 s:green:2', ['test-with-code']],
  ['s:red:1 t:green:2', ['test-last']],
  ['t:green:2', ['test-added']],
  ['t:red:2 t:green:2', ['test-added']],
  ['t:red:2 t:green:1', ['refactor']],
  ['s:green:1 t:green:1', ['refactor', 'refactor']],
  ['s:amber s:green:1', ['refactor']],
  ['ts:amber s:green:1', ['refactor']],
  ['-:green:1', []],
  ['t:red:2', []],
  ['t:red:2 ts:green:1:1 s:green:1:1 t:red:2 s:green:2', ['test-first']],
  ['t:green:1:1 s:green:1:1 s:green:1:1', ['refactor', 'refactor']],
])('classes %s as %j', (history, kinds) => {
  expect(
    review(`ts:green:1 ${history}`)
      .cycles.slice(1)
      .map(({ kind }) => kind),
  ).toEqual(kinds);
});

it('measures the rhythm', () => {
  const { cycles, rhythm } = review(
    '-:amber t:red:1 s:green:1 s:green:1 t:red:2 s:red:2 s:amber s:green:2 -:green:2',
  );
  expect(cycles.map(({ seconds }) => seconds)).toEqual([20, 10, 40]);
  expect(rhythm).toEqual({
    medianSeconds: 20,
    spreadSeconds: [15, 30],
    longestWithoutGreen: { first: 4, last: 6, seconds: 30 },
    longestWithoutGreenSeconds: 30,
    openWithoutGreenSeconds: null,
    largestChange: { commit: 'c2', lines: 3 },
  });
});
