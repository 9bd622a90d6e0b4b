// What the room has to say to a learner, and the words for it.
import type { Offer } from '../../../core/room/stream';
import { clock, type Timer, turnAt } from '../../../core/room/timer';
import { twoDigits } from '../../../core/text';

export interface Bulletin {
  offer?: Offer | null;
  /** Its start is by the learner's clock. */
  timer?: Timer | null;
  trouble?: string;
}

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
