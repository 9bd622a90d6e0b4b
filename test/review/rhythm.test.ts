import { describeRhythm } from '../../src/review/figures';
import { toReview } from '../../src/review/rhythm';
import { runsOf, timedRuns } from '../support/history';

const FILES = {
  nothing: {},
  code: { 'src/a.ts': 'export const a = (n) => n * 2;' },
  todo: { 'a.test.ts': "it.todo('doubles');" },
  test: { 'a.test.ts': "it('doubles', () => expect(a(1)).toBe(2));" },
};

/** Each word is a save, ten seconds apart: what it writes, and its light. */
function figures(history, now?) {
  const saves = history.split(' ').map((word) => {
    const [what, light] = word.split(':');
    return [light, FILES[what]];
  });
  return Object.fromEntries(describeRhythm(toReview({ runs: runsOf(saves), now })));
}

it.each([
  ['test:amber code:green', 780, '10 s', undefined],
  ['test:red code:red', 780, '13 min 0 s, and still open', undefined],
  ['test:red code:red', undefined, '10 s, and still open', undefined],
  ['test:red code:red', -5, '10 s, and still open', undefined],
  ['test:red nothing:red code:green nothing:red', 35, '20 s', '5 s, and still open'],
  ['nothing:amber code:amber test:green', 780, '0 s', undefined],
  ['todo:amber test:amber code:green', 780, '10 s', undefined],
  ['code:amber todo:amber', 780, '0 s', undefined],
])('times the stretches of %s, at %s', (history, now, longest, latest) => {
  const shown = figures(history, now);
  expect([shown['Longest without green'], shown['Latest without green']]).toEqual([
    longest,
    latest,
  ]);
});

it.each([
  ['code:amber', true],
  ['todo:amber code:amber', true],
  ['todo:amber', false],
  ['code:amber test:red', false],
])('says whether %s leaves code with no test', (history, isSaid) => {
  expect('No test yet' in figures(history)).toBe(isSaid);
});

it.each([
  ['red@0 green@5 amber@10 red@20 green@40 red@50 green@55', { first: 2, last: 3, seconds: 30 }],
  ['red@0 green@5 red@10 red@90', { first: 2, last: 3, seconds: 80 }],
  ['red@0 green@0 red@0 red@0 green@0', { first: 2, last: 3, seconds: 0 }],
  ['green@0 green@9', null],
])('finds the place of the longest stretch in %s', (history, place) => {
  expect(toReview({ runs: timedRuns(history) }).rhythm.longestWithoutGreen).toEqual(place);
});

it('lists the lights that were not as predicted', () => {
  const runs = runsOf([
    ['red', FILES.test, { predicted: 'red' }],
    ['amber', FILES.code, { predicted: 'green' }],
    ['green', {}],
  ]);
  const review = toReview({ runs });
  expect(review.surprises).toEqual([{ run: 1, commit: 'c1', predicted: 'green', light: 'amber' }]);
  expect(describeRhythm(review)).toContainEqual(['Surprises', '1 in 2 predictions']);
});
