import { isInMainFolder } from '../workspace/moves/files';
import type { Recorded } from '../workspace/progress';
import type { Files } from '../common/files';
import { isProgram } from '../common/paths';
import { addIdleAdvice } from './advice';
import { type Difference, differenceOf } from './differences';
import type { Run } from './run';
import { whyNotGreen } from './why';

/** The runs of a workspace's history, which holds each light already. */
export async function recallRuns(
  entries: Recorded[],
  filesAt: (id: string) => Promise<Files>,
  isRange = false,
): Promise<Run[]> {
  const runs: Run[] = [];
  let lastMove: Pick<Run, 'move' | 'constraint'> = {};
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
    const { id, time, event, run, replaces, progress, shown, predicted, advice = [] } = entry;
    // Files that the workbook put there are no change of the learner's, unless they took back a revert.
    const isOwnAgain = event === 'undo' && !entry.cause && lastMove.move === 'revert';
    if (!isOwnAgain && (replaces || event === 'start' || (index === 0 && wasMoved)))
      await readChanges(entry);
    if (event === 'goto' || event === 'undo' || event === 'revert')
      [lastMove, wasMoved] = [{ move: event, constraint: entry.constraint }, true];
    if (event === 'note') addIdleAdvice(runs.at(-1), advice);
    if (event !== 'check' || !run) continue;
    const { changes, edit } = await readChanges(entry);
    const isRestart = wasMoved && changes.length === 0;
    runs.push({
      commit: id,
      time,
      subject: progress.step ?? (progress.requirements ? 'open practice' : 'free practice'),
      ...run,
      ...whyNotGreen(run.light, shown),
      predicted,
      driver: entry.driver,
      changes,
      edit,
      advice: [...advice],
      isRestart,
      ...(wasMoved && lastMove),
    });
    wasMoved = false;
  }
  return runs;
}
