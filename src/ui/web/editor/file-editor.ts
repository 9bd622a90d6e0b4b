// The editor of one file. It keeps its cursor and its undo history while another file is shown.
import { isolateHistory } from '@codemirror/commands';
import { Compartment, EditorState, type Extension, type Line } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type Files, textAt } from '../../../common/files';
import { decode, encodeLike, isText } from '../../../common/text';
import type { Caret } from '../../../room/sharing/protocol';
import type { Practice } from '../practice';
import { changesBetween, followLines } from './changes';
import { driverCaret, setDriverCaret } from './driver-caret';
import { jointEdits } from './joint-edits';
import { marks, setMarks } from './marks';
import { marksOf, type ShownRun, testMarksOf } from './marks-of';
import { setupFor } from './setup';

const NOTHING = new Uint8Array();
const BINARY = 'This file is not text in UTF-8 or UTF-16, so it cannot be edited here.';
const TAKE_THE_KEYBOARD = 'Someone else is driving. To type, press "Take the keyboard".';
const WAITING = [EditorState.readOnly.of(true), EditorView.editable.of(false)];

const waiting = new Compartment();
const following = new Compartment();

/** It holds no text of its own: each keystroke goes to the workspace. */
export class FileEditor {
  readonly view: EditorView;

  constructor(
    readonly path: string,
    private readonly practice: Practice,
    /** What its owner adds, such as its language. */
    additions: Extension,
  ) {
    const writes = EditorView.updateListener.of(({ docChanged }) => docChanged && this.write());
    const editing = this.isEditable
      ? [writes, jointEdits, additions]
      : EditorState.readOnly.of(true);
    const choosing = marks((test) => practice.inspector.choose(test));
    this.view = new EditorView({
      doc: this.storedText,
      extensions: [
        setupFor(path),
        choosing,
        editing,
        driverCaret,
        waiting.of([]),
        following.of([]),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get isEditable(): boolean {
    return isText(this.bytes) && !decode(this.bytes).includes('\0');
  }

  /** After a move, the workspace may have another text for this file. */
  showStoredText(): void {
    const { view, storedText } = this;
    if (storedText === this.text) return;
    // The driver's typing comes key by key, and the rest of the text must stay where it is.
    if (this.practice.isFollowing.value)
      return view.dispatch({ changes: changesBetween(this.text, storedText) });
    const changes = { from: 0, to: view.state.doc.length, insert: storedText };
    const anchor = Math.min(view.state.selection.main.head, storedText.length);
    // Ctrl+Z takes back this alone, however soon it follows the last key.
    view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of('full') });
  }

  /** `files` are those that ran. */
  mark(run: ShownRun | undefined, files: Files): void {
    const { path, text } = this;
    const ranText = textAt(files, path);
    const marks = run ? followLines(marksOf(path, run), ranText, text) : [];
    const tests = run ? followLines(testMarksOf(path, run), ranText, text) : [];
    this.view.dispatch({ effects: setMarks.of({ marks, tests }) });
  }

  scrollToChangeFrom(before: string): void {
    const { text } = this;
    let at = 0;
    while (at < text.length && text[at] === before[at]) at++;
    this.scrollTo(at);
  }

  scrollTo(at: number): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(at, { y: 'nearest', yMargin: 60 }) });
  }

  /** A line that has gone since stands for the last. */
  lineAt(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.min(number, doc.lines));
  }

  /** An editor that waits takes no keys, and shows it. */
  setWaiting(isWaiting: boolean): void {
    const { view } = this;
    if (isWaiting === (waiting.get(view.state) === WAITING)) return;
    view.dispatch({ effects: waiting.reconfigure(isWaiting ? WAITING : []) });
    if (document.activeElement === view.contentDOM) view.focus();
  }

  /** A follower can read and select, and cannot type. */
  setFollowing(isFollowing: boolean): void {
    const keydown = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if (/^(.|Enter|Backspace)$/.test(key) && !ctrlKey && !metaKey)
        this.practice.say(TAKE_THE_KEYBOARD);
    };
    const reading = [EditorState.readOnly.of(true), EditorView.domEventObservers({ keydown })];
    const effects = [
      following.reconfigure(isFollowing ? reading : []),
      setDriverCaret.of(undefined),
    ];
    this.view.dispatch({ effects });
  }

  /** With no caret, the driver is in another file. */
  showDriverCaret(caret?: Caret): void {
    const selection = caret && this.selectionAt(caret);
    this.view.dispatch({ effects: setDriverCaret.of(selection) });
    if (selection) this.scrollTo(selection.head);
  }

  selectionAt({ anchor, head }: Caret): { anchor: number; head: number } {
    const { length } = this.view.state.doc;
    return { anchor: Math.min(anchor, length), head: Math.min(head, length) };
  }

  private get bytes(): Uint8Array {
    return this.practice.workspace.tree.get(this.path)?.bytes ?? NOTHING;
  }

  private get storedText(): string {
    return this.isEditable ? decode(this.bytes) : BINARY;
  }

  private write(): void {
    const { path, text } = this;
    if (text !== this.storedText && !this.practice.isFollowing.value)
      this.practice.edit(new Map([[path, encodeLike(this.bytes, text)]]));
  }
}
