import { renderToString } from 'preact-render-to-string';
import { toReview } from '../../../src/review/rhythm';
import { withAttempts } from '../../../src/review/side-by-side';
import { ReviewReport } from '../../../src/review/views/page';
import { read, root } from '../../support/folders';
import { timedRuns } from '../../support/history';

const reviewOf = (history, ...more) =>
  toReview({ runs: timedRuns(history).map((run, index) => ({ ...run, ...more[index] })) });
const render = (review) => renderToString(<ReviewReport review={review} />);
const found = (review, pattern) => [...render(review).matchAll(pattern)].map(([, text]) => text);

it('draws a light that lasted three times as long three times as wide', () => {
  const review = reviewOf('red@0 green@10 red@20 green@50');
  const [short, long] = found(review, /class="red" x="[^"]+" width="([\d.]+)%/g);
  expect(+long / +short).toBeCloseTo(3, 1);
});

it('has only plain links, each to a place of its own', () => {
  const earlier = { name: 'Attempt 1', review: reviewOf('red@0 red@1 red@2 red@3 red@4 red@5') };
  const now = reviewOf('red@0 green@10 red@20 green@90000', { predicted: 'green' });
  const review = withAttempts(now, [earlier]);
  const ids = found(review, / id="([\w-]+)"/g).map((id) => `#${id}`);
  expect([...new Set(found(review, /href="([^"]*)"/g))].sort()).toEqual(ids.sort());
});

it.each([
  ['No run for 24 h 59 min', reviewOf('red@0 green@10 red@20 green@90000')],
  ['shares its second', reviewOf('red@0 green@0')],
  ['An older release recorded this light', reviewOf('red@0')],
  ['you predicted green', reviewOf('red@0', { predicted: 'green' })],
  ['nothing to review yet', toReview({ runs: [] })],
])('says "%s" where it is so', (words, review) => {
  expect(render(review)).toContain(words);
  expect(render(reviewOf('green@0 green@5'))).not.toContain(words);
});

it('styles nothing outside the review, since the practice page holds one', () => {
  const selectors = read(root, 'assets/review.css').match(/^ *[^\s@/].*( \{|,)$/gm);
  expect(selectors.filter((selector) => !selector.trim().startsWith('.review'))).toEqual([]);
});
