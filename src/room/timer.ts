// The timer that tells a pair when to swap the keyboard. The teacher and the learners share it.

export interface Timer {
  /** The length of one turn at the keyboard. */
  seconds: number;
  /** Milliseconds since 1970. */
  startedAt: number;
}

export interface Turn {
  /** The first is number 1. */
  turn: number;
  secondsLeft: number;
  isSwap: boolean;
}

/** How long "swap now" stays up at the start of a turn. */
const SWAP_SECONDS = 15;

export function turnAt({ seconds, startedAt }: Timer, now: number): Turn {
  const elapsed = secondsBetween(startedAt, now);
  const [turn, into] = [Math.floor(elapsed / seconds) + 1, elapsed % seconds];
  return { turn, secondsLeft: seconds - into, isSwap: turn > 1 && into < SWAP_SECONDS };
}

/** Never below zero, though the two times may come from clocks that disagree. */
export function secondsBetween(then: number, now: number): number {
  return Math.max(Math.floor((now - then) / 1000), 0);
}
