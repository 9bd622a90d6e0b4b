// The timer that passes the keyboard round. It starts afresh with each turn.
import type { JobContext } from './job';

/** It counts its own ticks, so a turn does not run out while the computer sleeps. */
export async function timeTurn(context: JobContext, seconds?: number): Promise<void> {
  const { clock, signal, state, send, isTyping } = context;
  send({ type: 'turnTicked', turnSecondsLeft: seconds });
  if (!seconds) return;
  for (let left = seconds - 1; left >= 0; left--) {
    await clock.sleep(1000, signal);
    send({ type: 'turnTicked', turnSecondsLeft: left });
  }
  // Neither a word nor a run is cut off.
  while (isTyping?.() || state().busy) await clock.sleep(250, signal);
  send({ type: 'asked', command: 'pass' });
}
