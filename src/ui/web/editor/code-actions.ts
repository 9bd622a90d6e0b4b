// Quick fixes, refactorings and formatting: TypeScript works out the texts, and the editors take them.
import type { EditorView } from '@codemirror/view';
import { type Language, textsOf } from '../../../runner/browser/language';
import type { CodeAction, Cursor, Texts } from '../../../runner/browser/protocol';
import { saveBeforeEdit } from '../../../workspace/moves/file-moves';
import type { Practice } from '../practice';
import type { Editors } from './editors';
import { parseFileName, sideOf } from './file-names';
import { applyJointly } from './joint-edits';

interface Editing {
  practice: Practice;
  editors: Editors;
  workers: { language: Language };
}

/** What TypeScript offers or refuses would tell of an amber. */
export const PREDICT_FIRST =
  'Under predict, run your edits first. This could give their light away.';

export async function listActions(
  { practice, workers }: Editing,
  cursor: Cursor,
): Promise<CodeAction[]> {
  if (practice.isLightSecret.value) return [];
  return workers.language.ask('actions', textsOf(practice.workspace.files), cursor);
}

export async function goToDefinition(
  { practice, editors, workers }: Editing,
  cursor: Cursor,
): Promise<void> {
  const { tree, files } = practice.workspace;
  const found = await workers.language.ask('definition', textsOf(files), cursor);
  if (tree !== practice.workspace.tree) return;
  if (found) editors.open(found.path, found);
  else practice.say('Nothing at the cursor is defined in your own files.');
}

/** For an action that asks nothing. A refusal is said on the page. */
export async function applyAction(editing: Editing, title: string, cursor: Cursor): Promise<void> {
  editing.editors.focus(sideOf(cursor.path));
  const refusal = await tryAction(editing, title, cursor);
  if (refusal) editing.practice.say(refusal);
}

/** Resolves with why nothing was changed, if that is so. */
export async function tryAction(
  editing: Editing,
  title: string,
  cursor: Cursor,
  { answer = '', cancelled }: { answer?: string; cancelled?: AbortSignal } = {},
): Promise<string | undefined> {
  const { practice, editors, workers } = editing;
  practice.requireKeyboard();
  if (practice.isLightSecret.value) return PREDICT_FIRST;
  const { workspace } = practice;
  const { tree: before, files } = workspace;
  const edited = await workers.language.ask('apply', textsOf(files), cursor, title, answer);
  if (cancelled?.aborted) return 'Nothing was changed.';
  if ('refusal' in edited) return edited.refusal;
  if (workspace.tree !== before || practice.state.value.isMoving || practice.isFollowing.value)
    return 'Your files changed meanwhile, so nothing was done. Try again.';

  const paths = Object.keys(edited.texts);
  const binary = paths.find((path) => !editors.editorOf(path).isEditable);
  if (binary) return `That would change ${binary}, which cannot be edited here.`;
  // A new file must have a name that the learner could have given it.
  for (const path of paths.filter((it) => !before.has(it)))
    parseFileName(path, sideOf(path), [...before.keys()]);

  writeTexts(editing, cursor.path, edited.texts);
  if (workspace.tree !== before)
    void saveBeforeEdit(workspace, before).then(() => practice.refresh());
  return undefined;
}

/** The file at the cursor always takes part, so that Ctrl+Z works there. */
function writeTexts({ practice, editors }: Editing, cursorPath: string, texts: Texts): void {
  const all = { [cursorPath]: editors.editorOf(cursorPath).text, ...texts };
  const touched = Object.keys(all).map((path) => editors.editorOf(path));
  const created = touched.filter(({ path }) => !practice.workspace.tree.has(path));

  let wasBlocked = false;
  const onReversed = (): void => {
    const emptied = created.filter(({ text }) => text === '');
    practice.edit(new Map(emptied.map(({ path }) => [path, undefined])));
    if (wasBlocked) practice.say();
  };
  const onBlocked = (views: EditorView[]): void => {
    wasBlocked = true;
    const paths = touched.filter(({ view }) => views.includes(view)).map(({ path }) => path);
    practice.say(
      `That edit also changed ${paths.join(' and ')}, which you have edited since. Take those edits back first, or use "History".`,
    );
  };
  const textsBefore = new Map(touched.map((editor) => [editor, editor.text]));
  applyJointly({
    texts: new Map(touched.map(({ path, view }) => [view, all[path]!])),
    onReversed,
    onBlocked,
  });

  const elsewhere = touched.find(({ path }) => sideOf(path) !== sideOf(cursorPath));
  if (elsewhere && editors.show(elsewhere.path))
    elsewhere.scrollToChangeFrom(textsBefore.get(elsewhere)!);
}
