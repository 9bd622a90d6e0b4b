import {
  describeCommonAdvice,
  describeStanding,
} from '../../../../src/room/browser/teacher/standing';
import type { Card } from '../../../../src/room/stream';

const cardsOf = (all: object[]) =>
  all.map(
    (facts, seat) =>
      ({ seat, kata: 'tiny', step: 1, lights: [], advice: [], codes: [], ...facts }) as Card,
  );

it.each([
  [[{}], '1 pair. At step 01.'],
  [
    [{ lights: ['green', 'red'] }, { step: 10, lights: ['green'] }, { step: 3 }],
    '3 pairs: 1 green, 1 red. Steps 01 to 10, and half have reached 03.',
  ],
  [
    [{ step: null }, { finished: true }, { kata: 'cat' }],
    '3 pairs. 1 in open practice. 1 finished. 1 on something else.',
  ],
])('says where the room stands (%#)', (facts, words) => {
  expect(describeStanding(cardsOf(facts), 'tiny')).toBe(words);
});

it.each([
  [[{ advice: ['A', 'B'], codes: ['slip', 'slip'] }], ''],
  [
    [
      { advice: ['A'], codes: ['slip'] },
      { advice: ['B'], codes: ['slip'] },
    ],
    '2 pairs have advice like this: A',
  ],
  [
    [
      { advice: ['A'], codes: [''] },
      { advice: ['B'], codes: [''] },
    ],
    '',
  ],
  [
    [
      { advice: ['A', 'B'], codes: ['', ''] },
      { advice: ['B'], codes: [''] },
    ],
    '2 pairs have advice like this: B',
  ],
])('finds the advice that is common (%#)', (facts, words) => {
  expect(describeCommonAdvice(cardsOf(facts))).toBe(words);
});
