import { turnAt } from '../../src/room/timer';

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
