// What the room has to say to a learner, and the words for it.
import { twoDigits } from '../../../core/text';
import type { Offer } from '../protocol';

export interface Timer {
  /** The length of one turn at the keyboard. */
  seconds: number;
  /** Milliseconds since 1970, by the learner's clock. */
  startedAt: number;
}

export interface Bulletin {
  offer?: Offer | null;
  timer?: Timer | null;
  trouble?: string;
}

/** How long "swap now" stays up at the start of a turn. */
const SWAP_SECONDS = 15;

/** `how` says how to go to a step of the learner's own kata, which differs in and out of the watch. */
export function describeOffer(
  { kata, step }: Offer,
  ownKata: string | undefined,
  how: string,
): string {
  const call = `The coach calls everyone to step ${twoDigits(step)}`;
  if (kata === ownKata) return `${call}. ${how}, or carry on.`;
  return `${call} of another kata, ${kata}. Ask them how to switch, or carry on.`;
}

export function describeTimer(timer: Timer, now: number): string {
  const { isSwap, secondsLeft } = turnAt(timer, now);
  return isSwap ? 'Swap the keyboard now!' : `Swap the keyboard in ${clock(secondsLeft)}.`;
}

/** For a screen reader, words that change only when there is something to do. */
export function describeTurn(timer: Timer, now: number): string {
  const { turn } = turnAt(timer, now);
  return turn === 1
    ? `Swap the keyboard every ${clock(timer.seconds)}.`
    : `Swap the keyboard now, for turn ${turn}.`;
}

function turnAt(
  { seconds, startedAt }: Timer,
  now: number,
): { turn: number; secondsLeft: number; isSwap: boolean } {
  const elapsed = Math.max(Math.floor((now - startedAt) / 1000), 0);
  const [turn, into] = [Math.floor(elapsed / seconds) + 1, elapsed % seconds];
  return { turn, secondsLeft: seconds - into, isSwap: turn > 1 && into < SWAP_SECONDS };
}

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${twoDigits(seconds % 60)}`;
}
