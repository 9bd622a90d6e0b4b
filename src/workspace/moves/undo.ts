import { differingPaths } from '../../common/tree';
import type { Kata } from '../../kata/kata';
import { stepNumberOf } from '../course';
import type { State } from '../progress';
import type { Workspace } from '../workspace';
import { conflictingEdits, findLastMove, pathsMoved } from './last-move';
import { describeUndo, describeUndoneMove } from './messages';
import { moveName } from './move-name';
import type { Move } from './moves';
import { putBack } from './put-back';
import { recallSave, save } from './saves';

/** The terminal's undo, which goes round a ring of saves. */
export async function undo(workspace: Workspace, state: State, kata?: Kata): Promise<Move> {
  const older = [...state.progress.undo];
  const id = older.pop();
  if (!id)
    return { say: () => ['There is nothing to undo: undo takes back a goto, revert or restore.'] };
  const saved = await save(workspace, state, stepNumberOf(kata, state.progress));
  // Damage to some other entry must not bar the way to this save.
  const entries = await workspace.entries().catch(() => []);
  const move = entries.find((_, index) => entries[index - 1]?.id === id);
  return putBack(workspace, saved, kata, {
    target: await recallSave(workspace, saved.state, id, older),
    withProgress: true,
    undo: [saved.state.head, ...older],
    describe: (restored) => describeUndo(restored, move && moveName(move)),
  });
}

/** The page's Undo, which takes back the last move and nothing else. */
export async function undoLastMove(workspace: Workspace, state: State, kata?: Kata): Promise<Move> {
  const move = findLastMove(await workspace.entries());
  if (!move)
    return refuse(
      'There is nothing to undo. Undo takes back only the last thing that a button did.',
    );
  const target = await workspace.recall(move.before.id);
  const { tree: after } = await workspace.recall(move.entry.id);
  const files = { before: target.tree, after, now: (await workspace.read()).tree };
  const edits = conflictingEdits(move, files).join(', ');
  if (edits)
    return refuse(`You have edited ${edits} since ${move.name}, so Undo has changed nothing.`);

  const saved = await save(workspace, state, stepNumberOf(kata, state.progress));
  return putBack(workspace, saved, kata, {
    target,
    paths: pathsMoved(move, files),
    withProgress: differingPaths(after, files.now).length === 0,
    undo: [...state.progress.undo, saved.state.head],
    describe: (restored) => describeUndoneMove(restored, move.name),
  });
}

function refuse(reason: string): Move {
  const otherWays = 'Ctrl+Z in an editor takes back typing, and "History" has every earlier state.';
  return { say: () => [`${reason} ${otherWays}`] };
}
