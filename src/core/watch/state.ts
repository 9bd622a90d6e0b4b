// All that the watch knows, and how each event changes it. A screen is a function of this.
import type { Check } from '../coach/check';
import type { Report } from '../coach/report';
import type { Hint } from '../coach/rules/hint';
import type { FileDiff } from '../diff';
import type { Mutation } from '../mutants';
import type { Project, Side } from '../project';
import type { Verdict } from '../verdict';

export type Command =
  | 'next'
  | 'skip'
  | 'hint'
  | 'lesson'
  | 'details'
  | 'revert'
  | 'undo'
  | 'run'
  | 'mutants'
  | 'approve'
  | 'compare';

/** The answer to the last command. */
export type Notice =
  | { type: 'said'; said: string[]; missing?: string[] }
  | { type: 'hint'; hint: Hint }
  | { type: 'error'; error: unknown };

/** What takes over the screen until the learner leaves it. */
export type Page =
  | { type: 'lesson'; markdown: string }
  | { type: 'hint'; hint: Hint }
  | { type: 'details' }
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
  notice?: Notice;
  page?: Page;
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
  | { type: 'scrolled'; top: number }
  | { type: 'heard'; room: RoomWords; calledTo?: number }
  // From a job.
  | { type: 'working'; busy: string }
  | { type: 'lit'; verdict: Verdict; project: Project }
  | { type: 'decided'; report: Report }
  | { type: 'checked'; check: Check; report: Report; notice?: Notice }
  | { type: 'told'; notice?: Notice }
  | { type: 'turned'; page?: Page };

export function nextState(state: WatchState, event: WatchEvent): WatchState {
  return { ...state, ...changesFor(state, event) };
}

function changesFor({ report, notice }: WatchState, event: WatchEvent): WatchState {
  switch (event.type) {
    case 'changed':
      return {};
    case 'asked':
      if (event.command === 'run') return { isRunAsked: true };
      return event.command === 'details' && report ? { page: { type: 'details' }, top: 0 } : {};
    case 'typed':
      return { prompt: event.prompt };
    case 'chose':
      return { prompt: undefined };
    case 'scrolled':
      return { top: event.top };
    case 'heard':
      return { room: event.room, calledTo: event.calledTo };
    case 'working':
      return { busy: event.busy, notice: undefined };
    case 'lit': {
      // The advice was about the files before.
      const lit = report && { ...report, verdict: event.verdict, advice: [], notes: [] };
      return { report: lit, project: event.project, busy: 'judging', isRunAsked: undefined };
    }
    case 'decided':
      return { report: event.report };
    case 'checked': {
      const { check } = event;
      const shown = { report: event.report, project: check.project };
      return { ...shown, check, busy: undefined, notice: event.notice ?? notice };
    }
    case 'told':
      return { notice: event.notice, busy: undefined };
    case 'turned':
      return { page: event.page, top: 0, busy: undefined };
  }
}
