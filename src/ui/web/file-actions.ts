// Adding, renaming and removing a file.
import { recordFileMove, removeWorkFile } from '../../workspace/moves/file-moves';
import type { App } from './app';
import { closeDialog } from './dialog';

/** Adds a file, or with `old`, gives that one a new name. */
export async function nameFile(
  { practice, editors }: App,
  path: string,
  old?: string,
): Promise<void> {
  practice.requireKeyboard();
  const { workspace } = practice;
  const before = workspace.tree;
  closeDialog();
  if (path === old) return;
  const bytes = workspace.files.get(old ?? '') ?? new Uint8Array();
  practice.edit(new Map([...(old ? [[old, undefined] as const] : []), [path, bytes]]));
  // The notice may say what Undo takes back, which is now this move.
  practice.say();
  editors.open(path);
  const cause = old ? `renaming ${old} to ${path}` : `adding ${path}`;
  await recordFileMove(workspace, cause, before, workspace.tree);
  practice.refresh();
}

export async function removeFile({ practice }: App, path: string): Promise<void> {
  practice.requireKeyboard();
  closeDialog();
  await removeWorkFile(practice.workspace, path);
  practice.say(`${path} is removed. Undo brings it back.`);
}
