// What every editor of the page can do. Tab is left to the browser, so that the keyboard can leave.
// Brackets do not close by themselves: a beginner who types a lesson's code would get each twice.
import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  currentCompletions,
  selectedCompletionIndex,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { isScript } from '../../../common/paths';

/** Ctrl-Enter runs the tests, so it must not open a line too. */
const KEYS = [
  { key: 'Tab', run: acceptCompletion },
  { key: 'Enter', run: acceptUnlessTyped },
  ...completionKeymap.filter(({ key }) => key !== 'Enter'),
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...historyKeymap,
  ...searchKeymap,
  ...lintKeymap,
];

export function setupFor(path: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    history(),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(classHighlighter),
    // Every file needs it: a completion asked for in a script may arrive after a change of tab.
    autocompletion({ icons: false, defaultKeymap: false }),
    keymap.of(KEYS),
    EditorView.domEventHandlers({ beforeinput: replaceLines }),
    EditorView.lineWrapping,
    // Room for a failure's note below the line that is being typed.
    EditorView.scrollMargins.of(() => ({ bottom: 70 })),
    EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
    isScript(path) ? javascript({ typescript: true }) : [],
  ];
}

/** After a name that is whole already, Enter is meant to start a new line. */
function acceptUnlessTyped(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const typed = state.sliceDoc(state.wordAt(head)?.from ?? head, head);
  const isWhole = currentCompletions(state).some(({ label }) => label === typed);
  return !(isWhole && selectedCompletionIndex(state) === 0) && acceptCompletion(view);
}

/** If the browser replaced them, it would keep their elements for an undo of its own that nobody uses. */
function replaceLines({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const spansLines = state.doc.lineAt(from).to < to;
  if (inputType !== 'insertText' || !data || !spansLines || state.readOnly) return false;
  view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}
