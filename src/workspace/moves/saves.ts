// Making a save before a move, and getting an earlier one back.
import { KataError } from '../../common/errors';
import type { Workspace } from '../workspace';
import type { Tree } from '../../common/tree';
import { DamagedSaveError, type Recalled, type State } from '../progress';

/** The files as they are, and the state whose head holds them. */
export interface Saved {
  state: State;
  files: Tree;
}

export async function save(
  workspace: Workspace,
  before: State,
  stepNumber: number | null,
): Promise<Saved> {
  const { tree: files } = await workspace.read();
  const entry = { event: 'save', stepNumber, progress: before.progress } as const;
  // The last check still holds, should the move go no further.
  const state = { ...(await workspace.record(before, entry, files)), last: before.last };
  await workspace.store(state);
  return { state, files };
}

export async function recallGreen(workspace: Workspace, id: string): Promise<Recalled> {
  try {
    return await workspace.recall(id);
  } catch (error) {
    if (!(error instanceof DamagedSaveError)) throw error;
    throw new KataError(
      error.message,
      'No file was changed. Get to green by hand: revert works again from there.',
    );
  }
}

/** A damaged save goes to the far end of the ring, or it would bar the way to the older ones. */
export async function recallSave(
  workspace: Workspace,
  state: State,
  id: string,
  older: string[],
): Promise<Recalled> {
  try {
    return await workspace.recall(id);
  } catch (error) {
    if (!(error instanceof DamagedSaveError) || older.length === 0) throw error;
    await workspace.store({ ...state, progress: { ...state.progress, undo: [id, ...older] } });
    throw new KataError(error.message, 'No file was changed. Undo again for the save before it.');
  }
}
