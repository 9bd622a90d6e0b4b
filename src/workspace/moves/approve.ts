// Approving snapshots is a move too: it changes the learner's files, and undo takes it back.
import { diffFiles } from '../../common/diff';
import { type Files, filterFiles } from '../../common/files';
import type { Workspace } from '../workspace';
import { isText } from '../../common/text';
import { differingPaths, toFiles, type Tree } from '../../common/tree';
import type { State } from '../progress';
import { filesAfterApproval } from './files';
import type { Move } from './moves';
import { save } from './saves';

/** `written` is the new text of each file, from a run on `seen`. */
export async function approve(
  workspace: Workspace,
  state: State,
  stepNumber: number | null,
  seen: Tree,
  written: Record<string, string>,
): Promise<Move> {
  const nothing = (why: string): Move => ({ say: () => [why], approved: [] });
  if (Object.keys(written).length === 0)
    return nothing('There is no new or changed snapshot to approve.');
  const unsafe = [...seen].find(([path, { bytes }]) => path in written && !isText(bytes));
  if (unsafe) return nothing(describeEncoding(unsafe[0]));
  const saved = await save(workspace, state, stepNumber);
  if (differingPaths(seen, saved.files).length > 0)
    return {
      ...nothing('Your files changed meanwhile, so nothing was approved.'),
      state: saved.state,
    };

  const progress = { ...state.progress, undo: [...state.progress.undo, saved.state.head] };
  const entry = { event: 'note', cause: 'approving a snapshot', stepNumber, progress } as const;
  const moved = await workspace.replace(saved.state, entry, filesAfterApproval(seen, written));
  const only = (tree: Tree): Files =>
    filterFiles(toFiles(tree), (path) => moved.done.includes(path));
  return {
    state: moved.state,
    approved: diffFiles(only(seen), only(moved.wanted)),
    say: () => [
      `Approved, and written to ${moved.done.join(', ') || 'no file'}. Undo takes it back.`,
    ],
  };
}

function describeEncoding(path: string): string {
  return (
    `Nothing was approved: ${path} is not saved as UTF-8 or UTF-16, so writing to it would ` +
    'damage letters such as é. Save it as UTF-8 in your editor, then approve again.'
  );
}
