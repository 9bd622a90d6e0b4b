// The page's Undo takes back the move that was just made, and nothing that was typed since.
import { differingPaths, type Tree } from '../../common/tree';
import type { Recorded } from '../progress';
import { moveName } from './move-name';

export interface LastMove {
  name: string;
  /** The entry before the move, and the move's own. */
  before: Recorded;
  entry: Recorded;
}

/** The files before a move, after it, and now. */
export interface MoveFiles {
  before: Tree;
  after: Tree;
  now: Tree;
}

/** Undefined before the first move, and once the last one has been undone. */
export function findLastMove(entries: Recorded[]): LastMove | undefined {
  const index = entries.findLastIndex(moveName);
  const [before, entry] = [entries[index - 1], entries[index]];
  const isUndo = entry?.event === 'undo' && !entry.cause;
  return before && entry && !isUndo ? { name: moveName(entry)!, before, entry } : undefined;
}

export function pathsMoved({ entry }: LastMove, { before, after }: MoveFiles): string[] {
  // A `next` that hands over no file saves nothing first, so any difference is the learner's typing.
  return entry.replaces || entry.cause ? differingPaths(before, after) : [];
}

/** The files with edits that undoing the move would lose. Any edit belongs to the step it was made in. */
export function conflictingEdits(move: LastMove, files: MoveFiles): string[] {
  const [before, after] = [move.before.progress, move.entry.progress];
  const edited = differingPaths(files.after, files.now);
  if (before.step !== after.step || before.finished !== after.finished) return edited;
  const moved = pathsMoved(move, files);
  return edited.filter((path) => moved.includes(path));
}
