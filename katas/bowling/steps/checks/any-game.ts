// Whole, valid games, made of the kinds of frame that a check allows.
import fc from 'fast-check';
import { Game } from '../src/game';
import { compare } from './compare';
import * as solution from './solution/src/game';

type Rolls = fc.Arbitrary<number[]>;

/** From 0 up, with both ends twice. */
const pinsUpTo = (most: number): number[] => [0, ...Array(most + 1).keys(), most];

/** One draw for a whole frame is much quicker than one for each roll. It shrinks toward the first. */
function oneOf(frames: number[][]): Rolls {
  return fc.noBias(fc.nat(frames.length - 1)).map((index) => frames[index]);
}

/** No two of these rolls make ten. */
export const lowFrame = oneOf(pinsUpTo(4).flatMap((a) => pinsUpTo(4).map((b) => [a, b])));
export const openFrame = oneOf(pinsUpTo(9).flatMap((a) => pinsUpTo(9 - a).map((b) => [a, b])));
export const spare = oneOf(pinsUpTo(9).map((a) => [a, 10 - a]));
export const strike = oneOf([[10]]);

const extraRoll = oneOf(pinsUpTo(10).map((pins) => [pins]));
export const lastSpare: Rolls = join(spare, extraRoll);
export const lastStrike: Rolls = join(strike, either(openFrame, spare));
export const lastStrikes: Rolls = join(strike, strike, extraRoll);

/** The simplest comes first: a counterexample is shrunk toward it. */
export function either(...frames: Rolls[]): Rolls {
  return fc.oneof({ withCrossShrink: true }, ...frames);
}

export function games(firstNine: Rolls, tenth: Rolls): Rolls {
  return join(...new Array<Rolls>(9).fill(firstNine), tenth);
}

/** For steps that have yet to ask for a strike after a strike. */
export function withLoneStrikes(all: Rolls): Rolls {
  return all.filter((rolls) => rolls.every((pins, at) => pins < 10 || rolls[at + 1] !== 10));
}

/** A game has ten frames, so fifty games try five hundred. */
export function compareScores(inputs: Rolls): Promise<void> {
  return compare({
    inputs,
    runs: 50,
    sayInput: sayGame,
    yours: (rolls) => play(new Game(), rolls),
    rules: (rolls) => play(new solution.Game(), rolls),
  });
}

/** Nobody can count eighteen zeros, so three or more in a row are given as a number. */
function sayGame(rolls: number[]): string {
  const parts = `,${rolls.join(',')}`.split(/((?:,0){3,})/).filter(Boolean);
  const say = (part: string): string =>
    /^(,0){3,}$/.test(part)
      ? `${part.length / 2} gutter balls`
      : `[${part.slice(1).replaceAll(',', ', ')}]`;
  return `the game of ${parts.map(say).join(', then ')}`;
}

function play(game: Pick<Game, 'roll' | 'score'>, rolls: number[]): number {
  for (const pins of rolls) game.roll(pins);
  return game.score();
}

function join(...parts: Rolls[]): Rolls {
  return fc.tuple(...parts).map((rolls) => rolls.flat());
}
