import { isInMainFolder } from '../../core/coach/moves/files';
import type { History, Run } from '../../core/review/run';
import { letSignalsIn } from '../processes';
import type { Journal, Recorded } from '../workspace/journal';
import { checkLength, CommitReader } from './commit-reader';

/** Reads a workspace's history, which holds each light already. */
export async function recall(journal: Journal, range?: string): Promise<History> {
  const entries = journal.entries(range);
  checkLength(entries.filter(({ event }) => event === 'check'));
  const reader = new CommitReader(journal.repository);
  const runs: Run[] = [];
  let lastMove: string | undefined;
  let wasMoved = range !== undefined;
  let knewAll = true;
  const readChanges = ({ id, tracksAll = false }: Recorded): Run['changes'] => {
    // A file is not new just because the commit before it kept the main folders only.
    const changes = reader.read(id).changes.filter(({ file }) => knewAll || isInMainFolder(file));
    knewAll = tracksAll;
    return changes;
  };
  for (const [index, entry] of entries.entries()) {
    await letSignalsIn();
    const { id, time, event, run, replaces, progress } = entry;
    // Files that the workbook put there are no change of the learner's, unless they took back a revert.
    const isOwnAgain = event === 'undo' && lastMove === 'revert';
    if (!isOwnAgain && (replaces || event === 'start' || (index === 0 && wasMoved)))
      readChanges(entry);
    if (event === 'goto' || event === 'undo' || event === 'revert')
      [lastMove, wasMoved] = [event, true];
    if (event !== 'check' || !run) continue;
    const changes = readChanges(entry);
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
