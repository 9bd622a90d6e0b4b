import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

it('scores 14 for 18 gutter balls, then 7, 3, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 7, 3, 4])).toBe(14);
});

it('scores 150 for 21 rolls of 5', () => {
  expect(scoreOf(rollsOf(5, 21))).toBe(150);
});

it('scores 17 for 18 gutter balls, then 10, 3, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 3, 4])).toBe(17);
});

it('scores 20 for 18 gutter balls, then 10, 6, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 6, 4])).toBe(20);
});

it('scores 7 for 18 gutter balls, then 3, 4', () => {
  expect(scoreOf([...rollsOf(0, 18), 3, 4])).toBe(7);
});
