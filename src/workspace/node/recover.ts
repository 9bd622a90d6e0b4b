// Finds the state again when the state file and the history disagree, after a kill or damage.
import { DamagedSaveError, type Progress, type State, stateAt } from '../progress';
import { errorMessage, KataError } from '../../common/errors';
import type { Tree } from '../../common/tree';
import { shortPath } from '../../node/disk';
import { DiskHistory } from './disk-history';
import { putBackAll, replaceWork } from './replace-work';
import { readWork } from './work-files';

export interface Recovered {
  state: State;
  /** What to tell the learner. */
  repairs: string[];
}

export function recover(
  dir: string,
  history: DiskHistory,
  stored?: State,
  head?: string,
): Recovered {
  if (head) return catchUp(dir, history, head, stored === undefined);
  if (!stored) {
    throw new KataError(
      `${shortPath(dir)} has no record of your progress: .kata/ was damaged or deleted, as by \`git clean -x\`.`,
      'Run `kata start` to set it up again. Your code stays as it is.',
    );
  }
  // The branch may have been lost in the middle of a move.
  putBackAll(dir);
  return history.mend(stored.head)
    ? resume(history, stored)
    : beginAgain(dir, history, stored.progress);
}

export function replaceOrSayWhy(dir: string, from: Tree, to: Tree): string[] {
  try {
    return replaceWork(dir, from, to);
  } catch (error) {
    throw new KataError(
      `could not write your files: ${errorMessage(error)}`,
      'Some may be changed or missing, but your work is saved. Mend that, and the next command will finish the change; `kata undo` takes it back.',
    );
  }
}

/** Brings the files into line with the newest commit. */
function catchUp(dir: string, history: DiskHistory, head: string, wasDamaged: boolean): Recovered {
  const entry = history.commits.entry(head);
  const state = stateAt(head, entry);
  const rebuilt = wasDamaged
    ? ['The state file was damaged, and has been rebuilt from the history.']
    : [];
  if (!entry.replaces) return { state, repairs: rebuilt };
  try {
    replaceOrSayWhy(dir, history.commits.tree(entry.replaces), history.read(head).tree);
    const finished = `An interrupted "${entry.event}" has been finished.`;
    return { state, repairs: wasDamaged ? rebuilt : [finished] };
  } catch (error) {
    if (!(error instanceof DamagedSaveError)) throw error;
    // Damage does not pass, so to try again at each command would stop practice for good.
    putBackAll(dir);
    const note = { event: 'note', stepNumber: entry.stepNumber, progress: state.progress } as const;
    const gaveUp =
      `An interrupted "${entry.event}" could not be finished, since ${error.message}\n` +
      'Your files are as it left them. Look them over, or try undo or goto.';
    return { state: history.append(note, readWork(dir), head), repairs: [...rebuilt, gaveUp] };
  }
}

/** If the last thing known is a save, then the move that followed it may be half done. */
function resume(history: DiskHistory, state: State): Recovered {
  const { head, progress } = state;
  if (history.commits.entry(head).event !== 'save') return { state, repairs: [] };
  return {
    state: { ...state, progress: { ...progress, undo: [...progress.undo, head] } },
    repairs: [
      'The history was damaged, perhaps during a move. Undo brings back the files from before it.',
    ],
  };
}

/** The newest commit is lost. Older saves may not be, and then the new history keeps them. */
function beginAgain(dir: string, history: DiskHistory, before: Progress): Recovered {
  const isThere = (id: string | null): boolean => id !== null && history.has(id);
  const lastGreen = isThere(before.lastGreen) ? before.lastGreen : null;
  const progress = { ...before, lastGreen, undo: before.undo.filter(isThere) };
  if (!lastGreen && progress.undo.length === 0) history.begin();
  return {
    state: history.append({ event: 'start', stepNumber: null, progress }, readWork(dir)),
    repairs: [
      'The history was damaged, so a new one begins here. Your code and your step are kept.',
    ],
  };
}
