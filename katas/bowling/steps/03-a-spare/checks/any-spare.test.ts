import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

it('scores 16 for 5, 5, 3, 0, then 16 gutter balls', () => {
  expect(scoreOf([5, 5, 3, 0, ...rollsOf(0, 16)])).toBe(16);
});

it('scores 24 for 1, 2, 9, 1, 4, 3, then 14 gutter balls', () => {
  expect(scoreOf([1, 2, 9, 1, 4, 3, ...rollsOf(0, 14)])).toBe(24);
});

it('scores 13 for 1, 6, 4, 2, then 16 gutter balls', () => {
  expect(scoreOf([1, 6, 4, 2, ...rollsOf(0, 16)])).toBe(13);
});

it('scores 20 for 0, 10, 4, 2, then 16 gutter balls', () => {
  expect(scoreOf([0, 10, 4, 2, ...rollsOf(0, 16)])).toBe(20);
});

it('scores 32 for 6, 4, 7, 3, 2, 1, then 14 gutter balls', () => {
  expect(scoreOf([6, 4, 7, 3, 2, 1, ...rollsOf(0, 14)])).toBe(32);
});
