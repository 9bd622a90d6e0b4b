// A phone's keyboard hides these keys, and has no Ctrl+Z.
import { undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useApp } from '../app';

const SIGNS = [...'(){}[]\'"`;=>'];

export function KeyRow(): JSX.Element {
  const { editors } = useApp();
  return (
    // A button that took the focus would close the phone's keyboard.
    <div
      id="key-row"
      role="group"
      aria-label="Brackets and quotes"
      onMouseDown={(event) => event.preventDefault()}
    >
      {SIGNS.map((sign) => (
        <button tabIndex={-1} onClick={() => editors.perform((view) => type(view, sign))}>
          {sign}
        </button>
      ))}
      <button
        tabIndex={-1}
        aria-label="Take back the last edit"
        onClick={() => editors.perform(undo)}
      >
        ↶
      </button>
    </div>
  );
}

function type(view: EditorView, sign: string): void {
  const { state } = view;
  if (!state.readOnly)
    view.dispatch(state.replaceSelection(sign), { userEvent: 'input.type', scrollIntoView: true });
}
