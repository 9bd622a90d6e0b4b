import { Swaps, turnAt } from '../../src/room/timer';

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
  ['once at each swap', {}, [300, 600]],
  ['never, where they have a timer of their own', { seconds: 60 }, []],
])('passes the keyboard of people who take turns %s', (_, own, seconds) => {
  const [swaps, timer, due] = [new Swaps(), { seconds: 300, startedAt: 0 }, []];
  for (let at = 0; at < 700; at++) {
    const turn = { people: [], driver: `${due.length}`, next: '', ...own };
    if (swaps.isDue(timer, turn, at * 1000)) due.push(at);
  }
  expect(due).toEqual(seconds);
});
