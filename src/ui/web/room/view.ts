// The words on the driver's screen, as they are sent and as a follower's page takes them.
import { listHints } from '../../../coach/instruction';
import { failureOnScreen } from '../../../coach/report';
import type { Notice, WatchState } from '../../../coach/watch/state';
import { twoDigits } from '../../../common/text';
import type { View } from '../../../room/sharing/protocol';
import { shorten } from '../../../runner/failure';
import { gist, summary } from '../../../runner/verdict';
import type { PracticeSignals } from '../practice-signals';

export function viewOf({ report, state, lightWord, isEdited }: PracticeSignals): View {
  const { step, title, due, task, verdict } = report.value;
  const { notice, busy, secondsLeft, turnSecondsLeft } = state.value;
  // A follower reads the light from the stored state, which has it once it is judged.
  const light = busy === 'judging' ? 'running' : lightWord.value;
  const isLit = light === verdict.light;
  const failure = isLit ? failureOnScreen(report.value) : undefined;
  return {
    title: step === null ? title : `Step ${twoDigits(step)}: ${title}`,
    due,
    task,
    light,
    summary: isLit ? summary(verdict) + (isEdited.value ? ', and edited since' : '') : '',
    failure: failure && shorten({ ...failure, message: gist(failure.message).join('\n') }),
    said: wordsOf(notice),
    secondsLeft,
    turnSecondsLeft,
  };
}

/** A notice that says the same stays the same object, so that the page does not scroll to it again. */
export function stateFromView(view: View | undefined, before: Notice | undefined): WatchState {
  const { light, said = [], secondsLeft, turnSecondsLeft } = view ?? {};
  const notice =
    wordsOf(before).join() === said.join() ? before : ({ type: 'said', said } as const);
  return {
    isHeld: light === 'predict',
    isRunAsked: light === 'running',
    notice,
    secondsLeft,
    turnSecondsLeft,
  };
}

/** An error is about the driver's own machine. */
function wordsOf(notice: Notice | undefined): string[] {
  if (notice?.type === 'hint') return listHints(notice.hint).map(({ text }) => `Hint: ${text}`);
  if (notice?.type !== 'said') return [];
  return [...(notice.missing ?? []).map((text) => `Not yet: ${text}`), ...notice.said];
}
