import { toReview } from '../../src/review/rhythm';
import { findSittings, laneOf, sittingsOf, ticksFor } from '../../src/review/timeline';
import { timedRuns } from '../support/history';

const [HOUR, DAY] = [3600, 86_400];

function lanes(history, now?) {
  const review = toReview({ runs: timedRuns(history), now });
  return sittingsOf(review).map((sitting) => laneOf(review, sitting));
}
const drawn = (spans) => spans.map(({ from, until }) => `${from}-${until}`).join(' ');

it.each([
  ['ten minutes of thought', [0, 10, 20, 620], [0]],
  ['a night', [0, 10, 20, DAY, DAY + 10], [0, DAY]],
  ['a commit a day', [0, DAY, 2 * DAY, 4 * DAY], [0]],
  ['one second', [5, 5, 5], [5]],
  ['nothing', [], []],
])('finds the sittings in %s', (_, times, starts) => {
  expect(findSittings(times).map(({ start }) => start)).toEqual(starts);
});

it('cuts out only the longest pauses of a history that has many', () => {
  const times = Array.from({ length: 40 }, (_, day) => [0, 10, 20].map((s) => day * DAY + s));
  expect(findSittings([...times.flat(), 100 * DAY]).map(({ pause }) => pause)).toEqual([
    0,
    ...Array(6).fill(DAY - 20),
    61 * DAY - 20,
  ]);
});

it.each([
  ['for as long as its light lasted', 'red@0 red@10 green@100', '0-10 10-100 100-101'],
  ['in its share of a second', 'red@7 green@7 red@7 green@7', '0-0.25 0.25-0.5 0.5-0.75 0.75-1'],
  ['in order when the clock went back', 'red@0 red@9 green@3', '0-9 9-9.5 9.5-10'],
])('draws each run %s', (_, history, bars) => {
  expect(drawn(lanes(history)[0].bars)).toBe(bars);
});

it('draws a stretch on both sides of a night', () => {
  const [evening, morning] = lanes(`green@0 red@10 red@20 red@${DAY} green@${DAY + 30}`);
  expect(drawn([evening.stretch, morning.stretch])).toBe('10-21 0-30');
  expect(morning.bars.map(({ index }) => index)).toEqual([3, 4]);
});

it('draws an open stretch until now, unless that is after a pause', () => {
  expect(drawn(lanes('green@0 red@10', 600)[0].bars)).toBe('0-10 10-601');
  expect(lanes('green@0 red@10', DAY).map(({ bars }) => drawn(bars))).toEqual(['0-10 10-11', '']);
});

it.each([
  [1, '0, 1 s'],
  [100, '0, 30 s, 60 s, 90 s'],
  [2 * HOUR, '0, 30 min, 60 min, 90 min, 120 min'],
  [900 * DAY, '0, 200 d, 400 d, 600 d, 800 d'],
])('puts round ticks on %s seconds', (seconds, labels) => {
  expect(
    ticksFor(seconds)
      .map(({ label }) => label)
      .join(', '),
  ).toBe(labels);
});
