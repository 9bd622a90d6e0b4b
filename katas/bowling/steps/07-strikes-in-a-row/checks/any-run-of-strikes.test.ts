import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

it('scores 46 for 10, 10, 4, 2, then 14 gutter balls', () => {
  expect(scoreOf([10, 10, 4, 2, ...rollsOf(0, 14)])).toBe(46);
});

it('scores 45 for 16 gutter balls, then 10, 10, 7, 1', () => {
  expect(scoreOf([...rollsOf(0, 16), 10, 10, 7, 1])).toBe(45);
});

it('scores 30 for 18 gutter balls, then 10, 10, 10', () => {
  expect(scoreOf([...rollsOf(0, 18), 10, 10, 10])).toBe(30);
});

it('scores 300 for 12 rolls of 10', () => {
  expect(scoreOf(rollsOf(10, 12))).toBe(300);
});
