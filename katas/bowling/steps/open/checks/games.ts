import { Game } from '../src/game';

export function scoreOf(rolls: number[]): number {
  const game = new Game();
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

export function rollsOf(pins: number, count: number): number[] {
  return new Array<number>(count).fill(pins);
}
