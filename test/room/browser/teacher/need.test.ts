import { describeNeed, isStuck, neediestFirst } from '../../../../src/room/browser/teacher/need';
import type { Card } from '../../../../src/room/stream';

const NOW = 3_600_000;
const ago = (minutes: number) => NOW - minutes * 60_000;
const card = (facts: Partial<Card>) =>
  ({ finished: false, notGreenSince: null, heardAt: NOW, ...facts }) as Card;

it.each([
  ['longer red', { notGreenSince: ago(2) }, { notGreenSince: ago(1) }],
  ['longer silent', { heardAt: ago(2) }, { heardAt: ago(1) }],
  ['silent for longer than the other is red', { heardAt: ago(2) }, { notGreenSince: ago(1) }],
  ['still at work', {}, { finished: true, heardAt: ago(20) }],
  ['finished but red again', { finished: true, notGreenSince: ago(1) }, {}],
])('puts first the pair that is %s', (_, needier, other) => {
  expect([card(other), card(needier)].sort(neediestFirst)).toEqual([card(needier), card(other)]);
});

it.each([
  ['red for three minutes', false, { notGreenSince: ago(3) }],
  ['red for longer', true, { notGreenSince: ago(3) - 1 }],
  ['green but silent', true, { heardAt: ago(4) }],
  ['finished and silent', false, { finished: true, heardAt: ago(4) }],
  ['finished but red again', true, { finished: true, notGreenSince: ago(4) }],
])('says whether a pair that is %s is stuck: %s', (_, stuck, facts) => {
  expect(isStuck(card(facts), NOW)).toBe(stuck);
});

it('lists hands in the order of raising, then those who are stuck', () => {
  const cards = [
    card({ name: 'A', handSince: ago(1), heardAt: ago(9) }),
    card({ name: 'B', handSince: null, heardAt: ago(4) }),
    card({ name: 'C', handSince: ago(2) }),
    card({ name: 'D', handSince: null, notGreenSince: ago(5) }),
    card({ name: 'E', handSince: null }),
  ];
  expect(describeNeed(cards, NOW, ({ name }) => name)).toEqual([
    'Hands up: C, A.',
    'Stuck or silent: D, B.',
  ]);
});
