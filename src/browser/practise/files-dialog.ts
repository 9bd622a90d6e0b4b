// Adding, renaming and removing files.
import { buttonView } from '../../html/button';
import { type Html, html } from '../../html/html';
import { byId } from '../dom';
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
<p class="quiet">After a rename, mend the imports yourself. Undo brings a removed file back.</p>`,
  });
  byId('dialog-body')
    .querySelectorAll('form')
    .forEach((form) => form.reset());
  fill(byId('file-trouble'), html``);
}

/** Adds a file, or with `old`, gives that one a new name. */
export function nameFile(practice: Practice, typed: string, side: SideName, old?: string): void {
  const { workspace, desk } = practice;
  try {
    const others = [...workspace.tree.keys()].filter((path) => path !== old);
    const path = parseFileName(typed, side, others);
    const bytes = workspace.files.get(old ?? '') ?? new Uint8Array();
    workspace.edit(new Map([...(old ? [[old, undefined] as const] : []), [path, bytes]]));
    closeDialog();
    practice.draw();
    desk.open(path);
  } catch (error) {
    fill(byId('file-trouble'), errorView(error));
  }
}

function nameView(label: string, value: string, example = ''): Html {
  return html`<input name="name" aria-label="${label}" value="${value}" placeholder="${example}" required autocomplete="off" autocapitalize="off" spellcheck="false">`;
}
