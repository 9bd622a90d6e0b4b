import { isInMainFolder } from '../workspace/moves/files';
import { type Recorded, subjectOf } from '../workspace/progress';
import type { Files } from '../common/files';
import { isProgram } from '../common/paths';
import { addIdleAdvice } from './advice';
import { type Difference, differenceOf } from './differences';
import type { GivenAdvice, Run } from './run';
import { whyNotGreen } from './why';

/** What a review reads of an entry of a history. A room is sent the same. */
export interface ReviewedEntry extends Pick<
  Recorded,
  'id' | 'time' | 'run' | 'shown' | 'predicted' | 'driver' | 'cause' | 'constraint' | 'tracksAll'
> {
  event: string;
  subject: string;
  advice?: GivenAdvice[];
  /** Whether its files took the place of the learner's. */
  replaces?: boolean;
}

/** The runs of a workspace's history, which holds each light already. */
export function recallRuns(
  entries: Recorded[],
  filesAt: (id: string) => Promise<Files>,
  isRange = false,
): Promise<Run[]> {
  const reviewed = entries.map(({ progress, replaces, ...entry }) => ({
    ...entry,
    subject: subjectOf(progress),
    replaces: replaces !== undefined,
  }));
  return runsOf(reviewed, ({ id }) => filesAt(id), { isRange });
}

/** A range starts from its first entry's files. `context` is the number of lines around a change. */
export async function runsOf<Entry extends ReviewedEntry>(
  entries: Entry[],
  filesOf: (entry: Entry) => Promise<Files>,
  { isRange, context }: { isRange: boolean; context?: number },
): Promise<Run[]> {
  const runs: Run[] = [];
  let lastMove: Pick<Run, 'move' | 'constraint'> = {};
  let wasMoved = isRange;
  let knewAll = true;
  let before: Files = new Map();
  const readChanges = async (entry: Entry): Promise<Difference> => {
    // A file is not new just because the commit before it kept the main folders only.
    const counts = (path: string): boolean => isProgram(path) && (knewAll || isInMainFolder(path));
    const files = await filesOf(entry);
    const difference = differenceOf(before, files, counts, context);
    [before, knewAll] = [files, entry.tracksAll === true];
    return difference;
  };
  for (const [index, entry] of entries.entries()) {
    const {
      id,
      time,
      event,
      run,
      replaces,
      subject,
      shown,
      predicted,
      driver,
      advice = [],
    } = entry;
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
      subject,
      ...run,
      ...whyNotGreen(run.light, shown),
      predicted,
      driver,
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
