// Adding, renaming and removing files.
import { recordFileMove } from '../../workspace/moves/file-moves';
import { buttonView } from '../../html/button';
import { type Html, html } from '../../html/html';
import { byId } from '../../browser/dom';
import { isShown, parseFileName, type SideName, sideOf } from './editor/file-names';
import type { Practice } from './practice';
import { closeDialog, openDialog } from './view/dialog';
import { fill } from './view/fill';
import { errorView } from './view/words';

export function openFiles({ workspace }: Practice, side: SideName): void {
  const paths = [...workspace.tree.keys()].filter((it) => isShown(it) && sideOf(it) === side);
  const rows = paths
    .sort()
    .map(
      (path) =>
        html`<form class="choices" data-do="rename" data-with="${path}">${nameView(`New name for ${path}`, path)}<button>Rename</button>${buttonView('remove', html`Remove<span class="unseen"> ${path}</span>`, path)}</form>`,
    );
  openDialog({
    title: side === 'tests' ? 'Test files' : 'Source files',
    isNarrow: true,
    body: html`${rows}
<form class="choices" data-do="add" data-with="${side}">${nameView('Name of a new file', '', side === 'tests' ? 'test/name.test.ts' : 'src/name.ts')}<button>Add</button></form>
<div id="file-trouble" role="alert"></div>
<p class="quiet">After a rename, mend the imports yourself. Undo takes back your last change here.</p>`,
  });
}

/** Adds a file, or with `old`, gives that one a new name. */
export async function nameFile(
  practice: Practice,
  typed: string,
  side: SideName,
  old?: string,
): Promise<void> {
  const { workspace, editors } = practice;
  const before = workspace.tree;
  const path = nameOrSayWhy(
    typed,
    side,
    [...before.keys()].filter((other) => other !== old),
  );
  if (!path) return;
  closeDialog();
  if (path === old) return;
  const bytes = workspace.files.get(old ?? '') ?? new Uint8Array();
  workspace.edit(new Map([...(old ? [[old, undefined] as const] : []), [path, bytes]]));
  // The notice may say what Undo takes back, which is now this move.
  practice.say();
  editors.open(path);
  const cause = old ? `renaming ${old} to ${path}` : `adding ${path}`;
  await recordFileMove(workspace, cause, before, workspace.tree);
  practice.draw();
}

function nameOrSayWhy(typed: string, side: SideName, taken: string[]): string | undefined {
  try {
    return parseFileName(typed, side, taken);
  } catch (error) {
    fill(byId('file-trouble'), errorView(error));
    return undefined;
  }
}

function nameView(label: string, value: string, example = ''): Html {
  return html`<input name="name" aria-label="${label}" value="${value}" placeholder="${example}" required autocomplete="off" autocapitalize="off" spellcheck="false">`;
}
