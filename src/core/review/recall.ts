import { isInMainFolder } from '../coach/moves/files';
import type { Recorded } from '../coach/progress';
import type { Files } from '../files';
import { isProgram } from '../paths';
import { type Difference, differenceOf } from './differences';
import type { Run } from './run';

/** The runs of a workspace's history, which holds each light already. */
export async function recallRuns(
  entries: Recorded[],
  filesAt: (id: string) => Promise<Files>,
  isRange = false,
): Promise<Run[]> {
  const runs: Run[] = [];
  let lastMove: string | undefined;
  let wasMoved = isRange;
  let knewAll = true;
  let before: Files = new Map();
  const readChanges = async ({ id, tracksAll = false }: Recorded): Promise<Difference> => {
    // A file is not new just because the commit before it kept the main folders only.
    const counts = (path: string): boolean => isProgram(path) && (knewAll || isInMainFolder(path));
    const files = await filesAt(id);
    const difference = differenceOf(before, files, counts);
    [before, knewAll] = [files, tracksAll];
    return difference;
  };
  for (const [index, entry] of entries.entries()) {
    const { id, time, event, run, replaces, progress, advice = [] } = entry;
    // Files that the workbook put there are no change of the learner's, unless they took back a revert.
    const isOwnAgain = event === 'undo' && lastMove === 'revert';
    if (!isOwnAgain && (replaces || event === 'start' || (index === 0 && wasMoved)))
      await readChanges(entry);
    if (event === 'goto' || event === 'undo' || event === 'revert')
      [lastMove, wasMoved] = [event, true];
    // Advice that is found while the learner is idle is about the run before it.
    if (event === 'note') runs.at(-1)?.advice?.push(...advice);
    if (event !== 'check' || !run) continue;
    const { changes, edit } = await readChanges(entry);
    const isRestart = wasMoved && changes.length === 0;
    runs.push({
      commit: id,
      time,
      subject: progress.step ?? 'free practice',
      ...run,
      changes,
      edit,
      advice: [...advice],
      isRestart,
    });
    wasMoved = false;
  }
  return runs;
}
