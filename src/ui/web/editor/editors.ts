// The editors of an attempt. They follow its files, its task and its last run.
import { EditorView } from '@codemirror/view';
import { computed, effect, signal, untracked } from '@preact/signals';
import type { Place } from '../../../common/files';
import { isScript } from '../../../common/paths';
import type { Language } from '../../../runner/browser/language';
import type { Cursor, Span } from '../../../runner/browser/protocol';
import { allFiles } from '../../../runner/project';
import type { Caret } from '../../../room/sharing/protocol';
import type { Practice } from '../practice';
import { FileEditor } from './file-editor';
import { type SideName, sideOf } from './file-names';
import type { ShownRun } from './marks-of';
import { Pane } from './pane';
import { type SuggestedFiles, suggestFiles, tabsOf } from './suggested-files';
import { type EditorCommands, recheck, typeScriptFor } from './typescript';

export class Editors {
  readonly panes: Record<SideName, Pane> = { tests: new Pane(), source: new Pane() };
  /** The side that had the keyboard last. */
  readonly activeSide = signal<SideName>('tests');
  /** The driver's cursor, whether that is this person or another. */
  readonly caret = signal<Caret>();
  private readonly byPath = new Map<string, FileEditor>();
  private readonly suggested: SuggestedFiles;
  private readonly stopFollowing: (() => void)[];
  /** The files that the task names. */
  private wanted: string[] = [];

  constructor(
    private readonly practice: Practice,
    private readonly language: Language,
    private readonly commands: EditorCommands,
  ) {
    this.suggested = suggestFiles(practice.kata, practice.workspace.state.progress);
    const { tree, report, state, shownRun, isLightSecret, isFollowing } = practice;
    const isMoving = computed(() => state.value.isMoving === true);
    const step = computed(() => report.value.step);
    this.stopFollowing = [
      step.subscribe(() => this.activateSideOf(report.peek().files[0])),
      this.whenChanged([tree], (editor) => editor.showStoredText()),
      this.whenChanged([tree, isLightSecret], ({ view }) => recheck(view)),
      this.whenChanged([isMoving], (editor) => editor.setWaiting(isMoving.value)),
      this.whenChanged([isFollowing], (editor) => editor.setFollowing(isFollowing.value)),
      this.whenChanged([shownRun], (editor) => this.mark(editor)),
      effect(() => this.showTabs([...tree.value.keys()], report.value.files)),
    ];
  }

  /** The editor that had the keyboard last. */
  get active(): FileEditor {
    return this.editorOf(this.panes[this.activeSide.value].path.value);
  }

  get cursor(): Cursor {
    const { path, view } = this.active;
    const { from, to } = view.state.selection.main;
    return { path, from, to, sourcePath: this.sourcePath };
  }

  /** Brings a file to the front, if it has a tab. */
  show(path: string): boolean {
    const pane = this.panes[sideOf(path)];
    const hasTab = pane.paths.value.includes(path);
    if (hasTab) pane.show(this.editorOf(path));
    return hasTab;
  }

  /** Also gives it the keyboard: at the end of a line, or with a span selected. */
  open(path: string, place?: number | Span | null): void {
    if (!this.show(path)) return;
    const editor = this.editorOf(path);
    this.focus(sideOf(path));
    if (!place) return;
    const selection =
      typeof place === 'number'
        ? { anchor: editor.lineAt(place).to }
        : { anchor: place.from, head: place.to };
    editor.view.dispatch({ selection, scrollIntoView: true });
  }

  focus(side = this.activeSide.value): void {
    this.activeSide.value = side;
    this.active.view.focus();
  }

  /** Runs a command of CodeMirror's in the active editor, which gets the keyboard. */
  perform(command: (view: EditorView) => unknown): void {
    this.focus();
    command(this.active.view);
  }

  /** Shows a line, and leaves the keyboard where it is. */
  reveal({ file, line }: Place): void {
    if (!this.show(file) || line < 1) return;
    const editor = this.editorOf(file);
    editor.scrollTo(editor.lineAt(line).from);
  }

  /** For a follower. They can look elsewhere until the driver's cursor moves. */
  showCaret(caret: Caret | undefined): void {
    if (!caret || isSameCaret(caret, this.caret.value)) return;
    this.caret.value = caret;
    if (!this.show(caret.path)) return;
    this.activeSide.value = sideOf(caret.path);
    this.byPath.forEach((editor) =>
      editor.showDriverCaret(editor.path === caret.path ? caret : undefined),
    );
  }

  /** A new driver goes on where the last one stopped. */
  takeOverCaret(): void {
    const caret = this.caret.value;
    if (!caret || !this.show(caret.path)) return this.focus();
    const editor = this.editorOf(caret.path);
    // A selection would be replaced by their first key.
    editor.view.dispatch({ selection: { anchor: editor.selectionAt(caret).head } });
    this.focus(sideOf(caret.path));
  }

  editorOf(path: string): FileEditor {
    if (!this.byPath.has(path)) {
      const { practice, language, commands } = this;
      const host = { practice, language, commands, sourcePath: () => this.sourcePath };
      const tracksCaret = EditorView.updateListener.of(({ view }) => this.noteCaret(path, view));
      const editor = new FileEditor(path, practice, [
        tracksCaret,
        isScript(path) ? typeScriptFor(path, host) : [],
      ]);
      this.byPath.set(path, editor);
      editor.setWaiting(practice.state.value.isMoving === true);
      editor.setFollowing(practice.isFollowing.value);
      this.mark(editor);
    }
    return this.byPath.get(path)!;
  }

  /** No undo can bring this attempt's text into another. */
  close(): void {
    this.stopFollowing.forEach((stop) => stop());
    this.byPath.forEach(({ view }) => view.destroy());
  }

  private noteCaret(path: string, { hasFocus, state }: EditorView): void {
    const { anchor, head } = state.selection.main;
    const caret = { path, anchor, head };
    if (hasFocus && !this.practice.isFollowing.peek() && !isSameCaret(caret, this.caret.peek()))
      this.caret.value = caret;
  }

  private get sourcePath(): string {
    const path = this.panes.source.path.value;
    return isScript(path) ? path : this.suggested.first.source;
  }

  private whenChanged(
    signals: { value: unknown }[],
    update: (editor: FileEditor) => void,
  ): () => void {
    return effect(() => {
      // An effect follows the signals that it reads.
      signals.forEach(({ value }) => value);
      untracked(() => this.byPath.forEach(update));
    });
  }

  /** A file that the task names for the first time comes to the front, unless the learner is typing. */
  private showTabs(existing: string[], wanted: string[]): void {
    untracked(() => {
      const fresh = this.practice.isEdited.value
        ? []
        : wanted.filter((it) => !this.wanted.includes(it));
      this.wanted = wanted;
      for (const side of ['tests', 'source'] as const) {
        const pane = this.panes[side];
        const paths = (pane.paths.value = tabsOf(side, existing, wanted, this.suggested));
        const choices = [...fresh, pane.path.value, this.suggested.first[side]];
        pane.show(this.editorOf(choices.find((it) => paths.includes(it)) ?? paths[0]!));
      }
    });
  }

  /** A new step may start in the source. Its tools, and a phone's room, then go there. */
  private activateSideOf(path: string | undefined): void {
    const isInEditor = [...this.byPath.values()].some(({ view }) => view.hasFocus);
    if (path && !isInEditor) this.activeSide.value = sideOf(path);
  }

  private mark(editor: FileEditor): void {
    const run: ShownRun | undefined = this.practice.shownRun.value;
    editor.mark(run, run ? allFiles(this.practice.state.value.project!) : new Map());
  }
}

function isSameCaret(a: Caret, b?: Caret): boolean {
  return a.path === b?.path && a.anchor === b.anchor && a.head === b.head;
}
