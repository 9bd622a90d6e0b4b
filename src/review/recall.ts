import type { Journal } from '../coach/workspace/journal';
import { checkLength, CommitReader } from './commit-reader';
import type { History, Run } from './run';

/** Reads a workspace's history, which holds each light already. */
export function recall(journal: Journal, range?: string): History {
  const entries = journal.entries(range);
  checkLength(entries.filter(({ event }) => event === 'check'));
  const reader = new CommitReader(journal.repository);
  const runs: Run[] = [];
  let lastMove: string | undefined;
  let wasMoved = range !== undefined;
  for (const [index, { id, time, event, run, replaces, progress }] of entries.entries()) {
    // Files that the workbook put there are no change of the learner's, unless they took back a revert.
    const isOwnAgain = event === 'undo' && lastMove === 'revert';
    if (!isOwnAgain && (replaces || event === 'start' || (index === 0 && wasMoved)))
      reader.read(id);
    if (event === 'goto' || event === 'undo' || event === 'revert')
      [lastMove, wasMoved] = [event, true];
    if (event !== 'check' || !run) continue;
    const { changes } = reader.read(id);
    const isRestart = wasMoved && changes.length === 0;
    runs.push({
      commit: id,
      time,
      subject: progress.step ?? 'free practice',
      ...run,
      changes,
      isRestart,
    });
    wasMoved = false;
  }
  return { runs };
}
