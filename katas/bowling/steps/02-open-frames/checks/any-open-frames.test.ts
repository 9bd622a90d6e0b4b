import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

it('scores 7 for 3, 4, then 18 gutter balls', () => {
  expect(scoreOf([3, 4, ...rollsOf(0, 18)])).toBe(7);
});

it('scores 80 for 20 rolls of 4', () => {
  expect(scoreOf(rollsOf(4, 20))).toBe(80);
});

it('scores 25 for 9, 0, 0, 9, 2, 5, then 14 gutter balls', () => {
  expect(scoreOf([9, 0, 0, 9, 2, 5, ...rollsOf(0, 14)])).toBe(25);
});
