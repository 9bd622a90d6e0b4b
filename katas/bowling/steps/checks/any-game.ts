// Whole, valid games, made of the kinds of frame that a check allows.
import fc from 'fast-check';
import { Game } from '../src/game';
import { compare } from './compare';
import * as solution from './solution/src/game';

type Rolls = fc.Arbitrary<number[]>;

/** Leans toward none and all of the pins that stand. */
function pinsUpTo(most: number): fc.Arbitrary<number> {
  return fc.oneof({ withCrossShrink: true }, fc.nat(most), fc.constantFrom(0, most));
}

/** No two of these rolls make ten. */
export const lowFrame: Rolls = fc.tuple(pinsUpTo(4), pinsUpTo(4));
export const openFrame: Rolls = pinsUpTo(9).chain((first) =>
  pinsUpTo(9 - first).map((second) => [first, second]),
);
export const spare: Rolls = pinsUpTo(9).map((first) => [first, 10 - first]);
export const strike: Rolls = fc.constant([10]);

const extraRoll: Rolls = fc.tuple(pinsUpTo(10));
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

export function compareScores(inputs: Rolls): Promise<void> {
  return compare({
    inputs,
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
