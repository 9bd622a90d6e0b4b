import { describeRhythm, toReview } from '../../../src/core/review/rhythm';
import { runsOf } from '../../support/history';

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
