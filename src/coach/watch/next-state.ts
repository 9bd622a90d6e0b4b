// How each event changes the watch's state.
import { isUnder } from '../../workspace/constraints';
import { withNewLight } from '../report';
import { replacesFiles, type WatchEvent, type WatchState } from './state';

/** Once a light shows, nothing waits for one. */
const ANSWERED = { isRunAsked: undefined, isHeld: undefined, predicted: undefined };

export function nextState(state: WatchState, event: WatchEvent): WatchState {
  return { ...state, ...changesFor(state, event), ...(replacesFiles(event) && { isMoving: true }) };
}

function changesFor(state: WatchState, event: WatchEvent): WatchState {
  const { report, notice, isHeld } = state;
  switch (event.type) {
    case 'choseTurns':
    case 'constrained':
    case 'expired':
    case 'restored':
      return {};
    case 'moved':
      return { isMoving: undefined };
    case 'changed':
      // A prediction was about the files before.
      return { predicted: undefined };
    case 'asked': {
      const { command } = event;
      if (command === 'run') return { isRunAsked: true };
      const isPage = command === 'details' || command === 'constraints';
      return isPage && report ? { page: { type: command }, top: 0 } : {};
    }
    case 'held':
      return { isHeld: true, busy: undefined, notice: isHeld ? notice : undefined };
    case 'predicted':
      return { isHeld: undefined, predicted: event.light, isRunAsked: true };
    case 'ticked':
      return { secondsLeft: event.secondsLeft };
    case 'turnTicked':
      return { turnSecondsLeft: event.turnSecondsLeft };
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
    case 'lit':
      return {
        ...ANSWERED,
        notice: event.notice,
        report: report && withNewLight(report, event.verdict),
        project: event.project,
        busy: 'judging',
      };
    case 'decided':
      return { report: event.report };
    case 'checked': {
      const { check } = event;
      const shown = { report: event.report, project: check.project, ...clockAfter(state, event) };
      // A move shows a light of its own, with no event before this one.
      const moved = event.isMove !== undefined && ANSWERED;
      return { ...shown, ...moved, check, busy: undefined, notice: event.notice ?? notice };
    }
    case 'told':
      // An error is all the answer that a run which was asked for will get.
      if (event.notice?.type === 'error')
        return { notice: event.notice, busy: undefined, isRunAsked: undefined };
      return { notice: event.notice, busy: undefined };
    case 'turned':
      return { page: event.page, top: 0, busy: undefined };
  }
}

/** The clock of baby-steps stops at a new green and at a move, and does not start by itself. */
function clockAfter(
  before: WatchState,
  { check, report, isMove }: WatchEvent & { type: 'checked' },
): WatchState {
  if (!isUnder('baby-steps', report)) return { clockStartsFrom: undefined, secondsLeft: undefined };
  const isNewGreen = report.verdict.light === 'green' && check.project !== before.check?.project;
  return isMove || isNewGreen || !before.clockStartsFrom
    ? { clockStartsFrom: check, secondsLeft: undefined }
    : {};
}
