import { stripVTControlCharacters } from 'node:util';
import { describeReview } from '../../../src/ui/terminal/review';
import { reviewJson } from '../../../src/ui/terminal/review-json';
import { toReview } from '../../../src/review/rhythm';
import { withAttempts } from '../../../src/review/side-by-side';
import { timedRuns } from '../../support/history';

const reviewOf = (history, ...more) =>
  toReview({ runs: timedRuns(history).map((run, index) => ({ ...run, ...more[index] })) });
const printed = (review) => stripVTControlCharacters(describeReview(review).join('\n'));

it('says why a run was red, or that the history does not know', () => {
  const text = printed(reviewOf('red@0 red@5 green@9', { trouble: '"doubles" fails' }));
  expect(text).toMatch(/c0 {2}red .*\n +"doubles" fails\n/);
  expect(text).toContain('An older release recorded 1 light with no failure');
});

it('marks the longest stretch, and names its place', () => {
  const text = printed(reviewOf('red@0 green@5 red@10 green@70'));
  expect(text).toMatch(/the longest stretch without green, 1 min 0 s\nc2 /);
  expect(text).toMatch(/Longest without green +1 min 0 s \(c2\)/);
});

it('lists the surprises', () => {
  const review = reviewOf('red@0 green@5', { predicted: 'green' }, { predicted: 'green' });
  expect(printed(review)).toMatch(/Surprises\n {2}c0 {2}you predicted green, and it was red$/);
  expect(reviewJson(review)).toMatchObject({ surprises: [{ commit: 'c0', predicted: 'green' }] });
});

describe('with an earlier attempt', () => {
  const earlier = { name: 'Attempt 1', review: reviewOf('red@0 green@600') };
  const review = withAttempts(reviewOf('amber@9000 green@9300'), [earlier]);

  it('draws both on one scale, each with its last light', () => {
    const [first, second] = [/Attempt 1 +(x+)\+\n/, /This attempt +(\?+)\+\n/].map(
      (lane) => lane.exec(printed(review))[1].length,
    );
    expect(first / second).toBeCloseTo(2, 0);
  });

  it('gives its figures, and none of its code', () => {
    expect(printed(review)).toMatch(/Attempt 1 +2 +1 +10 min 0 s +10 min 0 s/);
    expect(reviewJson(review)).toMatchObject({
      attempts: [{ name: 'Attempt 1', rhythm: { medianSeconds: 600 } }],
    });
    expect(JSON.stringify(reviewJson(review))).not.toContain('expect');
  });
});
