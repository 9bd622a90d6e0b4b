import type { Workspace } from '../../ports';
import { filterTree } from '../../tree';
import { save } from './saves';

/** For a host that has no file manager, and so no bin. Undo brings the file back. */
export function removeFile(workspace: Workspace, path: string): Promise<void> {
  return workspace.locked(async () => {
    const { state, files } = await save(workspace, await workspace.load(), null);
    const progress = { ...state.progress, undo: [...state.progress.undo, state.head] };
    const wanted = filterTree(files, (other) => other !== path);
    const moved = await workspace.replace(
      state,
      { event: 'note', stepNumber: null, progress },
      wanted,
    );
    await workspace.store({ ...moved.state, last: state.last });
  });
}
