import { formatMinutes, turnAt } from '../../src/room/timer';

it.each([
  [-5, 1, 300, false],
  [0, 1, 300, false],
  [299.9, 1, 1, false],
  [300, 2, 300, true],
  [314, 2, 286, true],
  [315, 2, 285, false],
  [600, 3, 300, true],
])(
  'is, %d s into turns of five minutes, at turn %d with %d s left',
  (at, turn, secondsLeft, isSwap) => {
    const timer = { seconds: 300, startedAt: 7000 };
    expect(turnAt(timer, 7000 + at * 1000)).toEqual({ turn, secondsLeft, isSwap });
  },
);

it.each([
  [0, '0:00'],
  [65, '1:05'],
  [3600, '60:00'],
])('writes %d seconds as %s', (seconds, text) => {
  expect(formatMinutes(seconds)).toBe(text);
});
