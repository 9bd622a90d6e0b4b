// One of the two editors, with a tab for each file of its side.
import { isolateHistory } from '@codemirror/commands';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { html } from '../../../html/html';
import { byId } from '../../../browser/dom';
import { fill } from '../view/fill';
import type { SideName } from './file-names';
import { filesChanged, type Mark, marks, setMarks } from './marks';
import { setupFor } from './setup';

export interface PaneHost {
  /** Undefined for a file that is no text. */
  textOf(path: string): string | undefined;
  onTyped(path: string, text: string): void;
  extensionsFor(path: string): Extension;
}

const BINARY = 'This file is not text in UTF-8 or UTF-16, so it cannot be edited here.';
const WAITING = [EditorState.readOnly.of(true), EditorView.editable.of(false)];

const waiting = new Compartment();

export class Pane {
  path = '';
  private readonly view: EditorView;
  /** Each file keeps its cursor and its undo history while another is shown. */
  private readonly states = new Map<string, EditorState>();

  constructor(
    readonly side: SideName,
    private readonly host: PaneHost,
  ) {
    this.view = new EditorView({ parent: byId(`${side}-editor`) });
  }

  /** Shows that file, with the text that the workspace has for it now. */
  show(path: string): void {
    const { view, states } = this;
    if (path !== this.path) {
      if (this.path) states.set(this.path, view.state);
      this.path = path;
      view.setState(states.get(path) ?? this.newState(path));
    }
    const text = this.host.textOf(path) ?? BINARY;
    if (text !== view.state.doc.toString()) {
      const changes = { from: 0, to: view.state.doc.length, insert: text };
      const anchor = Math.min(view.state.selection.main.head, text.length);
      // Ctrl+Z takes back this alone, however soon it follows the last key.
      view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of('full') });
    }
    byId(this.side).classList.toggle('empty', text === '');
  }

  /** An editor that waits takes no keys, and shows it. */
  setWaiting(isWaiting: boolean): void {
    const { view } = this;
    if (isWaiting === (waiting.get(view.state) === WAITING)) return;
    view.dispatch({ effects: waiting.reconfigure(isWaiting ? WAITING : []) });
    if (document.activeElement === view.contentDOM) view.focus();
  }

  drawTabs(paths: string[], wanted: string[]): void {
    const tabs = paths.map(
      (path) =>
        html`<button type="button" data-do="open" data-with="${path}" aria-current="${String(path === this.path)}" class="${wanted.includes(path) && 'wanted'}">${path}</button>`,
    );
    fill(byId(`${this.side}-tabs`), html`${tabs}`);
    byId(this.side).classList.toggle('wanted', wanted.includes(this.path));
  }

  mark(list: Mark[]): void {
    this.view.dispatch({ effects: setMarks.of(list) });
  }

  recheck(): void {
    this.view.dispatch({ annotations: filesChanged.of(true) });
  }

  focus(line?: number): void {
    const { doc } = this.view.state;
    const anchor = line && doc.line(Math.min(line, doc.lines)).to;
    if (anchor) this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  /** For when other work takes this one's place, so that no undo can bring the two together. */
  forget(): void {
    this.states.clear();
    this.path = '';
  }

  private newState(path: string): EditorState {
    const { textOf, onTyped, extensionsFor } = this.host;
    const tell = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged && state.doc.toString() !== textOf(path)) onTyped(path, state.doc.toString());
    });
    const doc = textOf(path);
    const editing = doc === undefined ? EditorState.readOnly.of(true) : [tell, extensionsFor(path)];
    return EditorState.create({
      doc: doc ?? BINARY,
      extensions: [setupFor(path), marks, editing, waiting.of([])],
    });
  }
}
