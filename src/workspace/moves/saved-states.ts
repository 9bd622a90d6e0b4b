// The history as a learner sees it: one saved state for each change of the files or of the step.
import type { Kata } from '../../kata/kata';
import type { Light } from '../../runner/verdict';
import { courseIfAny } from '../course';
import type { Recorded } from '../progress';
import { moveName } from './move-name';

export interface SavedState {
  /** The oldest is 1, so a number never changes. */
  number: number;
  /** Null in free and open practice. */
  step: number | null;
  /** Null if these files were never run. */
  light: Light | null;
  /** Seconds since 1970. */
  time: number;
  cause: string;
  /** The newest entry of the history that holds it. */
  commit: string;
}

/** `entries` are oldest first, and the states newest first. */
export function listSavedStates(entries: Recorded[], kata?: Kata): SavedState[] {
  const states: SavedState[] = [];
  for (const [index, entry] of entries.entries()) {
    const { id: commit, time, treeId, progress, run } = entry;
    const step = courseIfAny(kata, progress)?.step.number ?? null;
    const isNew = treeId !== entries[index - 1]?.treeId || step !== states.at(-1)?.step;
    if (isNew) {
      const cause = causeOf(entry, entries[index + 1]);
      states.push({ number: states.length + 1, step, light: null, time, cause, commit });
    }
    Object.assign(states.at(-1)!, { commit }, run && { light: run.light });
  }
  return states.reverse();
}

function causeOf(entry: Recorded, following?: Recorded): string {
  if (entry.event === 'start') return 'the start';
  if (entry.run) return 'a run';
  if (entry.driver) return `what ${entry.driver} typed as the keyboard went`;
  const [move, nextMove] = [moveName(entry), following && moveName(following)];
  if (move) return `after ${move}`;
  return nextMove ? `your edits before ${nextMove}` : 'edits that were not run';
}
