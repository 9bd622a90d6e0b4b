import type { FileDiff } from '../diff';
import type { Light } from '../verdict';

/** One commit of a history, with its light. */
export interface Run {
  commit: string;
  /** Seconds since 1970. */
  time: number;
  subject: string;
  light: Light;
  /** Why it is not green, where that is known. */
  trouble?: string;
  /** How many tests and assertions ran, and how many tests were parked with `skip`. */
  tests: number;
  assertions: number;
  skipped: number;
  /** The source and tests that changed since the run before. */
  changes: FileDiff[];
  /** The files were put there, as by `goto`. Counting starts again from here. */
  isRestart?: boolean;
}

export interface History {
  /** The commit before the first run, when only a range is reviewed. */
  before?: Run;
  runs: Run[];
}

export function linesChanged({ changes }: Run): number {
  return changes.reduce((sum, { added, removed }) => sum + added + removed, 0);
}
