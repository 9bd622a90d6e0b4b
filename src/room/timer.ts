// The timer that tells a pair when to swap the keyboard. The teacher and the learners share it.
import type { Turn } from '../workspace/turns';

export interface Timer {
  /** The length of one turn at the keyboard. */
  seconds: number;
  /** Milliseconds since 1970. */
  startedAt: number;
}

export interface TimerTurn {
  /** The first is number 1. */
  turn: number;
  secondsLeft: number;
  isSwap: boolean;
}

/** How long "swap now" stays up at the start of a turn. */
const SWAP_SECONDS = 15;

export function turnAt({ seconds, startedAt }: Timer, now: number): TimerTurn {
  const elapsed = secondsBetween(startedAt, now);
  const [turn, into] = [Math.floor(elapsed / seconds) + 1, elapsed % seconds];
  return { turn, secondsLeft: seconds - into, isSwap: turn > 1 && into < SWAP_SECONDS };
}

/** Never below zero, though the two times may come from clocks that disagree. */
export function secondsBetween(then: number, now: number): number {
  return Math.max(Math.floor((now - then) / 1000), 0);
}

/** Tells when the room's timer passes the keyboard of people who take turns and have no timer of their own. */
export class Swaps {
  private driver?: string;
  private driverSince = 0;

  isDue(timer: Timer | null | undefined, turn: Turn | undefined, now: number): boolean {
    if (turn?.driver !== this.driver) [this.driver, this.driverSince] = [turn?.driver, now];
    if (!timer || !turn || turn.seconds) return false;
    // Someone who got the keyboard in this swap keeps it.
    const isDue = turnAt(timer, now).isSwap && secondsBetween(this.driverSince, now) > SWAP_SECONDS;
    if (isDue) this.driverSince = now;
    return isDue;
  }
}
