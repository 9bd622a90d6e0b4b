import { Game } from '../src/game';

describe('Game', () => {
  it('scores 0 for a gutter game', () => {
    const game = new Game();
    for (let roll = 0; roll < 20; roll++) game.roll(0);

    expect(game.score()).toBe(0);
  });

  it.todo('adds up the pins of open frames');
  it.todo('gives a spare the next roll as a bonus');
  it.todo('gives a strike the next two rolls as a bonus');
  it.todo('scores 300 for a perfect game');
});
