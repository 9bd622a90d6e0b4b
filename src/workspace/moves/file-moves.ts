// Adding, renaming and removing a file are moves on a host that has no file manager. None runs the tests.
import type { Workspace } from '../workspace';
import { filterTree, type Tree } from '../../common/tree';
import type { NewEntry, State } from '../progress';
import { save } from './saves';

export function removeWorkFile(workspace: Workspace, path: string): Promise<void> {
  return workspace.locked(async () => {
    const { state, files } = await save(workspace, await workspace.load(), null);
    const wanted = filterTree(files, (other) => other !== path);
    const moved = await workspace.replace(state, entryAfter(state, `removing ${path}`), wanted);
    await workspace.store({ ...moved.state, last: state.last });
  });
}

/** For a move that loses no text, which the host makes at once so that typing can go on. */
export function recordFileMove(
  workspace: Workspace,
  cause: string,
  before: Tree,
  after: Tree,
): Promise<void> {
  return workspace.locked(async () => {
    const saved = await saveTree(workspace, before);
    const moved = await workspace.record(saved, entryAfter(saved, cause), after);
    await workspace.store({ ...moved, last: saved.last });
  });
}

/** A refactoring counts as typing, so it is no move. But the files from before it go into the history. */
export function saveBeforeEdit(workspace: Workspace, before: Tree): Promise<void> {
  return workspace.locked(async () => workspace.store(await saveTree(workspace, before)));
}

/** A partner's files go into the history, and the learner's own stay as they are. */
export function saveLateWork(workspace: Workspace, driver: string, late: Tree): Promise<void> {
  return workspace.locked(async () => {
    await workspace.store(await saveTree(workspace, late, driver));
    await workspace.store(await saveTree(workspace, (await workspace.read()).tree));
  });
}

async function saveTree(workspace: Workspace, tree: Tree, driver?: string): Promise<State> {
  const state = await workspace.load();
  const entry = { event: 'save', stepNumber: null, driver, progress: state.progress } as const;
  return { ...(await workspace.record(state, entry, tree)), last: state.last };
}

function entryAfter({ head, progress }: State, cause: string): NewEntry {
  const undo = [...progress.undo, head];
  return { event: 'note', stepNumber: null, cause, progress: { ...progress, undo } };
}
