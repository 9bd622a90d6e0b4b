// baby-steps: the clock starts with the first change after a green, a move or a break.
import type { JobContext } from './job';

const TWO_MINUTES = 120;

/** It counts its own ticks, so the time that a computer sleeps is not held against the learner. */
export async function keepTime(context: JobContext): Promise<never> {
  const { coach, clock, signal, state, send, isTyping } = context;
  for (;;) {
    await clock.sleep(1000, signal);
    const { clockStartsFrom } = state();
    if (!clockStartsFrom?.state.progress.lastGreen) continue;
    // Files that cannot be read are the check's to report.
    const hasChanged = await coach.hasChangedSince(clockStartsFrom).catch(() => false);
    signal.throwIfAborted();

    const { secondsLeft, busy } = state();
    const isRunning = secondsLeft !== undefined;
    if (state().clockStartsFrom !== clockStartsFrom) continue;
    if (!hasChanged) {
      if (isRunning) send({ type: 'ticked' });
    } else if (secondsLeft) send({ type: 'ticked', secondsLeft: secondsLeft - 1 });
    // A run that is under way may yet be green.
    else if (busy) continue;
    else if (!isRunning) send({ type: 'ticked', secondsLeft: TWO_MINUTES });
    else if (!isTyping?.()) send({ type: 'expired' });
  }
}
