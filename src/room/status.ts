// What the room has to say to a learner, and the words for it.
import { type Constraint, MEANINGS } from '../workspace/constraints';
import { formatMinutes, twoDigits } from '../common/text';
import type { News } from './protocol';
import { type Timer, turnAt } from './timer';

/**
 * `hand` is undefined until a host that knows of hands has answered. A constraint that the pair
 * has taken up is left out.
 */
export interface RoomStatus extends Partial<Omit<News, 'timer'>> {
  /** Its start is by the learner's clock. */
  timer?: Timer | null;
  trouble?: string;
  /** The teacher has removed the seat, or this is a new room at the old address. */
  hasLostSeat?: boolean;
}

/** How to do things, which differs between a command, the watch and a page. No full stops. */
export interface CallLabels {
  goTo(step: number): string;
  switchTo(kata: string): string;
  takeUp(constraint: Constraint): string;
}

export const LOST_SEAT = 'You have no seat in the room any more, so nothing is sent.';

/** Where the teacher would like the pair to be, if that is somewhere else. */
export function describeCall(
  { offer, movedTo }: RoomStatus,
  ownKata: string | undefined,
  labels: CallLabels,
): string | undefined {
  if (offer) {
    const call = `The teacher calls everyone to step ${twoDigits(offer.step)}`;
    if (offer.kata === ownKata) return `${call}. ${labels.goTo(offer.step)}, or carry on.`;
    return `${call} of ${offer.kata}. ${labels.switchTo(offer.kata)}, or carry on.`;
  }
  if (!movedTo || movedTo === ownKata) return undefined;
  return `The room moves on to ${movedTo}. ${labels.switchTo(movedTo)}, or carry on.`;
}

export function describeConstraint(constraint: Constraint, { takeUp }: CallLabels): string {
  return `The teacher offers ${constraint}. ${MEANINGS[constraint]} ${takeUp(constraint)}.`;
}

/** `passesByItself` is set where people take turns, so that nobody swaps a second time by hand. */
export function describeTimer(timer: Timer, now: number, passesByItself = false): string {
  const { isSwap, secondsLeft } = turnAt(timer, now);
  if (passesByItself) return `Next turn in ${formatMinutes(secondsLeft)}.`;
  return isSwap ? 'Swap the keyboard now!' : `Swap the keyboard in ${formatMinutes(secondsLeft)}.`;
}

/** For a screen reader, words that change only when there is something to do. */
export function describeTimerOnce(timer: Timer, now: number): string {
  const { turn } = turnAt(timer, now);
  return turn === 1
    ? `Swap the keyboard every ${formatMinutes(timer.seconds)}.`
    : `Swap the keyboard now, for turn ${turn}.`;
}

export function describeWatching({ watchedOn }: RoomStatus): string | undefined {
  if (watchedOn === 'projector') return 'Your screen is on the projector.';
  return watchedOn && 'The teacher is watching your screen.';
}
