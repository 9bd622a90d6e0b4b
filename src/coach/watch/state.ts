// All that the watch knows, and the events that change it. A screen is a function of this.
import type { Check } from '../check';
import type { Constraint } from '../../workspace/constraints';
import type { Turns } from '../../workspace/turns';
import type { Report } from '../report';
import type { Hint } from '../instruction';
import type { FileDiff } from '../../common/diff';
import type { Mutation } from '../../runner/mutants';
import type { Project, Side } from '../../runner/project';
import type { Light, Verdict } from '../../runner/verdict';

export type Command =
  | 'next'
  | 'skip'
  | 'hint'
  | 'lesson'
  | 'details'
  | 'constraints'
  | 'revert'
  | 'undo'
  | 'undoLastMove'
  | 'run'
  | 'mutants'
  | 'approve'
  | 'compare'
  | 'pass';

/** The answer to the last command. */
export type Notice =
  | { type: 'said'; said: string[]; missing?: string[] }
  | { type: 'hint'; hint: Hint }
  | { type: 'error'; error: unknown };

/** The title of the changes that an approval has made. */
export const APPROVED = 'Approved';

/** What takes over the screen until the learner leaves it. */
export type WatchPage =
  | { type: 'lesson'; markdown: string }
  | { type: 'hint'; hint: Hint }
  | { type: 'details' }
  | { type: 'constraints' }
  | { type: 'changes'; title: string; files: FileDiff[] }
  | { type: 'mutants'; mutation: Mutation; source: Side };

/** What the room has to say: the teacher's call, the timer, and why nothing is being sent. */
export type RoomWords = Partial<Record<'offer' | 'timer' | 'trouble', string>>;

export interface WatchState {
  /** The last check that was recorded. The report may be ahead of it. */
  check?: Check;
  report?: Report;
  /** The files that the report's verdict is about. */
  project?: Project;
  /** What is under way, if anything. */
  busy?: string;
  /** Set from when the learner asks for a run until its light shows. */
  isRunAsked?: boolean;
  /** Set from when a move is asked for until it has replaced the files. */
  isMoving?: boolean;
  /** Under `predict`: the files wait for the learner to name their light. The report is older. */
  isHeld?: boolean;
  /** The light that they have named, until the real one shows. */
  predicted?: Light;
  /** Under `baby-steps`: the check from which a change starts the clock, and the clock if it runs. */
  clockStartsFrom?: Check;
  secondsLeft?: number;
  /** While a timer passes the keyboard round. */
  turnSecondsLeft?: number;
  notice?: Notice;
  page?: WatchPage;
  /** How many lines of the page are above the screen. */
  top?: number;
  /** What has been typed so far, while a step is being asked for. */
  prompt?: string;
  room?: RoomWords;
  /** The step that the room has been called to. */
  calledTo?: number;
}

export type WatchEvent =
  // From the learner, their editor, or the room.
  | { type: 'changed' }
  | { type: 'asked'; command: Command }
  | { type: 'typed'; prompt?: string }
  | { type: 'chose'; step: string }
  | { type: 'restored'; number: number; path?: string }
  | { type: 'predicted'; light: Light }
  | { type: 'constrained'; constraints: Constraint[] }
  | { type: 'choseTurns'; turns: Turns }
  | { type: 'scrolled'; top: number }
  | { type: 'heard'; room: RoomWords; calledTo?: number }
  // From the clocks of baby-steps and of turns.
  | { type: 'turnTicked'; turnSecondsLeft?: number }
  | { type: 'ticked'; secondsLeft?: number }
  | { type: 'expired' }
  // From a job.
  | { type: 'held' }
  | { type: 'moved' }
  | { type: 'working'; busy: string }
  | { type: 'lit'; verdict: Verdict; project: Project; notice?: Notice }
  | { type: 'decided'; report: Report }
  // `isMove` is set after a command, and is true if that moved the learner or their files.
  | { type: 'checked'; check: Check; report: Report; notice?: Notice; isMove?: boolean }
  | { type: 'told'; notice?: Notice }
  | { type: 'turned'; page?: WatchPage };

/** Whether an event asks for a move that may put other files in the place of the learner's. */
export function replacesFiles(event: WatchEvent): boolean {
  if (event.type === 'asked') return ['revert', 'undo', 'undoLastMove'].includes(event.command);
  return ['chose', 'restored', 'expired'].includes(event.type);
}
