// The one thing that the coach asks for after a check, and what it may add to that.
import type { FileDiff } from '../common/diff';
import type { PhaseKind } from '../kata/kata';

export type Action =
  | 'mend-error'
  | 'mend-test'
  | 'go-back'
  | 'make-pass'
  | 'write-test'
  | 'refactor'
  | 'move-on'
  | 'finished';

export interface Task {
  /** What is due, as a few words that start with a verb. */
  due: string;
  text: string;
  /** The files to edit, counted from the workspace. */
  files?: string[];
  /** The phase of the lesson that the text and the hints are from, by name. */
  lessonPhase?: string;
  /** Set for a test that is due although the code may be tidied first. */
  mayTidyFirst?: boolean;
  /** Which of the run's problems and failed tests to show, counted from 0. */
  failureIndex?: number;
}

export interface Instruction extends Task {
  action: Action;
  phase: PhaseKind;
}

export interface Advice {
  code: string;
  message: string;
}

export interface GoalState {
  say: string;
  met: boolean;
}

/** What a refactoring aims at. The question is about what no code can judge, and gets no tick. */
export interface Checklist {
  goals: GoalState[];
  question?: string;
}

export interface Hint {
  /** 1 is a nudge, 2 the approach, 3 the diff, and 0 stands alone or says that there is none. */
  level: number;
  text: string;
  diff?: FileDiff[];
  /** The texts of the hints before this one. */
  earlier?: string[];
}

const HINT_NAMES = ['a nudge', 'the approach', 'the diff'];

/** A hint and those before it, each with its place among the three, such as "1 of 3, a nudge". */
export function listHints({ level, text, earlier = [] }: Hint): { place?: string; text: string }[] {
  return [...earlier, text].map((words, index) => ({
    place: level > 0 ? `${index + 1} of 3, ${HINT_NAMES[index]}` : undefined,
    text: words,
  }));
}
