import { Game } from '../src/game';

function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}

describe('Game', () => {
  it('scores 0 for a gutter game', () => {
    expect(scoreOf(rollsOf(0, 20))).toBe(0);
  });

  it('adds up the pins of open frames', () => {
    expect(scoreOf(rollsOf(1, 20))).toBe(20);
  });

  it.todo('gives a spare the next roll as a bonus');
  it.todo('gives a strike the next two rolls as a bonus');
  it.todo('scores 300 for a perfect game');
});
