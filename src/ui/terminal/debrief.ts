import { joinReviews } from '../../review/join-reviews';
import { laneOf, longestOf } from '../../review/timeline';
import type { Debrief } from '../../room/node/debrief/debrief';
import { describeRoom, describeSitting, rowsOf } from '../../room/node/debrief/words';
import { columns, plain } from './output';
import { describeAdviceCounts } from './review';
import { reviewJson } from './review-json';
import { describeLanes, describeSideBySide, shortName } from './review-lanes';
import { textWidth, wrap } from './wrap';

const MOST_ADVICE = 5;

export function describeDebrief(debrief: Debrief): string[] {
  const { pairs, sittings, advice } = debrief;
  if (pairs.length === 0) return [describeRoom(debrief)];
  const rows = rowsOf(debrief);
  const lights = sittings.flatMap((sitting) => {
    const lanes = rows
      .map(({ name, review }) => ({ label: name, lane: laneOf(review, sitting) }))
      .filter(({ lane }) => lane.bars.length > 0);
    return ['', describeSitting(sitting), ...describeLanes(lanes, longestOf(sittings))];
  });
  return [
    ...wrap(describeRoom(debrief), textWidth()),
    ...lights,
    '',
    'Steps reached',
    ...columns(rows.map(({ name, place }) => [shortName(name), plain(place)])),
    '',
    ...describeSideBySide('Pair', rows),
    ...describeAdviceCounts('Advice that came up most', advice.slice(0, MOST_ADVICE)),
  ];
}

export function debriefJson({ pairs, advice }: Debrief): object {
  return {
    pairs: pairs.map(({ attempts, ...pair }) => ({
      ...pair,
      reached: attempts.map(({ reached }) => reached),
      ...reviewJson(joinReviews(attempts.map(({ review }) => review))),
      reviews: attempts.map(({ review }) => reviewJson(review)),
    })),
    advice,
  };
}
