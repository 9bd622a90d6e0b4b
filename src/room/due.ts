import type { LearnerEvent } from './protocol';

const BY_PHASE = { red: 'Write a test that fails', green: 'Make it pass', refactor: 'Tidy up' };

/** What is due after an event. A move, or a released client, tells only the phase. */
export function dueAfter({
  shown,
  phase,
  finished,
}: Pick<LearnerEvent, 'shown' | 'phase' | 'finished'>): string {
  if (finished && (shown?.action ?? 'finished') === 'finished') return 'Finished';
  return shown?.due ?? BY_PHASE[phase];
}
