import { isInMainFolder } from '../../core/coach/moves/files';
import { isProgram } from '../../core/paths';
import type { History, Run } from '../../core/review/run';
import { letSignalsIn } from '../processes';
import type { Recorded } from '../../core/coach/progress';
import type { Journal } from '../workspace/journal';
import { checkLength, CommitReader, type Difference } from './commit-reader';

/** Reads a workspace's history, which holds each light already. */
export async function recall(journal: Journal, range?: string): Promise<History> {
  const entries = journal.entries(range);
  checkLength(entries.filter(({ event }) => event === 'check'));
  const reader = new CommitReader(journal.repository);
  const runs: Run[] = [];
  let lastMove: string | undefined;
  let wasMoved = range !== undefined;
  let knewAll = true;
  const readChanges = ({ id, tracksAll = false }: Recorded): Difference => {
    // A file is not new just because the commit before it kept the main folders only.
    const counts = (path: string): boolean => isProgram(path) && (knewAll || isInMainFolder(path));
    const { changes, edit } = reader.read(id, counts);
    knewAll = tracksAll;
    return { changes, edit };
  };
  for (const [index, entry] of entries.entries()) {
    await letSignalsIn();
    const { id, time, event, run, replaces, progress, advice = [] } = entry;
    // Files that the workbook put there are no change of the learner's, unless they took back a revert.
    const isOwnAgain = event === 'undo' && lastMove === 'revert';
    if (!isOwnAgain && (replaces || event === 'start' || (index === 0 && wasMoved)))
      readChanges(entry);
    if (event === 'goto' || event === 'undo' || event === 'revert')
      [lastMove, wasMoved] = [event, true];
    // Advice that is found while the learner is idle is about the run before it.
    if (event === 'note') runs.at(-1)?.advice?.push(...advice);
    if (event !== 'check' || !run) continue;
    const { changes, edit } = readChanges(entry);
    const isRestart = wasMoved && changes.length === 0;
    runs.push({
      commit: id,
      time,
      subject: progress.step ?? 'free practice',
      ...run,
      changes,
      edit,
      advice,
      isRestart,
    });
    wasMoved = false;
  }
  // A range that stops short of the newest entry is over.
  const isCurrent = entries.at(-1)?.id === journal.head();
  return { runs, now: isCurrent ? Math.floor(Date.now() / 1000) : undefined };
}
