import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

it('scores 29 for 1, 2, 10, 6, 2, then 14 gutter balls', () => {
  expect(scoreOf([1, 2, 10, 6, 2, ...rollsOf(0, 14)])).toBe(29);
});

it('scores 18 for 10, 0, 4, then 16 gutter balls', () => {
  expect(scoreOf([10, 0, 4, ...rollsOf(0, 16)])).toBe(18);
});

it('scores 20 for 0, 10, 4, 2, then 16 gutter balls', () => {
  expect(scoreOf([0, 10, 4, 2, ...rollsOf(0, 16)])).toBe(20);
});

it('scores 46 for 10, 7, 3, 7, 2, then 14 gutter balls', () => {
  expect(scoreOf([10, 7, 3, 7, 2, ...rollsOf(0, 14)])).toBe(46);
});

it('scores 42 for 8, 2, 10, 1, 5, then 14 gutter balls', () => {
  expect(scoreOf([8, 2, 10, 1, 5, ...rollsOf(0, 14)])).toBe(42);
});
