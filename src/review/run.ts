import type { Constraint } from '../workspace/constraints';
import type { Failure } from '../runner/failure';
import type { FileDiff } from '../common/diff';
import type { Light, OwnRunnerName } from '../runner/verdict';
import type { Edit } from './edit';

export interface GivenAdvice {
  /** Null in a room's log of release 1.0.0, which kept only the words. */
  code: string | null;
  message: string;
  /** It needs many runs, so it was found later, in an idle moment. */
  isIdle?: boolean;
}

/** The ways in which files get there without being typed. Only a room knows `join`. */
const MOVES = {
  goto: 'after going to a step',
  revert: 'after going back',
  undo: 'after an undo',
  join: 'on joining the room',
};

export type MoveKind = keyof typeof MOVES;

/** One commit of a history, with its light. */
export interface Run {
  commit: string;
  /** Seconds since 1970. */
  time: number;
  subject: string;
  light: Light;
  /** Why it is not green, where that is known. */
  trouble?: string;
  failure?: Failure;
  /** The light that the learner named before seeing it. */
  predicted?: Light;
  /** Who had the keyboard, where people took turns. */
  driver?: string;
  /** How many tests and assertions ran, and how many tests were parked with `skip`. */
  tests: number;
  assertions: number;
  skipped: number;
  /** The source and tests that changed since the run before. */
  changes: FileDiff[];
  edit: Edit;
  /** What the coach said about these files. A repository has none. */
  advice?: GivenAdvice[];
  /** For a commit: the project's own runner if that ran it, and whether only the tests that it touches ran. */
  runner?: OwnRunnerName;
  isPartial?: boolean;
  /** A repository's first commit, which cannot show the order in which it was written. */
  isRoot?: boolean;
  /** The files were put there, as by `goto`. Counting starts again from here. */
  isRestart?: boolean;
  /** The move that came just before it, and the constraint that made it, if the learner did not. */
  move?: MoveKind;
  constraint?: Constraint;
}

export interface RunHistory {
  /** The commit before the first run, when only a range is reviewed. */
  before?: Run;
  runs: Run[];
  /** The time of the review, if the history is still being written. */
  now?: number;
}

/** A test counts even if it could not run. An `it.todo` does not. */
export function holdsTest({ tests, edit }: Run): boolean {
  return tests > 0 || edit.after.some(({ titles }) => titles.length > 0);
}

export function describeMove({ move, constraint }: Run): string | undefined {
  return constraint ? `after ${constraint} took a change back` : move && MOVES[move];
}

export function linesChanged({ changes }: Run): number {
  return changes.reduce((sum, { added, removed }) => sum + added + removed, 0);
}
