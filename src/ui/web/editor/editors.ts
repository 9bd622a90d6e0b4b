// The two editors over a workspace. It holds no text of its own: each keystroke goes to the workspace.
import { isSameBytes, type Place, textAt } from '../../../common/files';
import { isProgram, isScript } from '../../../common/paths';
import { allFiles, type Project } from '../../../runner/project';
import { encodeLike, isText } from '../../../common/text';
import type { Verdict } from '../../../runner/verdict';
import type { Language } from '../../../runner/browser/language';
import type { PageWorkspace } from '../../../workspace/browser/workspace';
import { isShown, type SideName, sideOf } from './file-names';
import { marksOf } from './marks-of';
import type { SuggestedFiles } from './suggested-files';
import { Pane, type PaneHost } from './pane';
import { typeScriptFor } from './typescript';

/** A run, and the files that it was made on. */
export interface RunWithFiles {
  project: Project;
  verdict: Verdict;
  failureIndex: number;
  unreached?: Place[];
}

const NOTHING = new Uint8Array();
/** Longer than anyone takes between two keys of one word. */
const PAUSE_MS = 1500;

export class Editors {
  private readonly panes: Record<SideName, Pane>;
  private workspace!: PageWorkspace;
  private offer!: SuggestedFiles;
  /** The files that the task names. */
  private wanted: string[] = [];
  private run?: RunWithFiles;
  private lastTyped: SideName = 'tests';
  private lastTypedAt = -Infinity;
  private isWaiting = false;

  constructor(language: Language, onEdit: () => void) {
    const host: PaneHost = {
      textOf: (path) => {
        const text = textAt(this.workspace.files, path);
        const isEditable =
          isText(this.workspace.files.get(path) ?? NOTHING) && !text.includes('\0');
        return isEditable ? text : undefined;
      },
      onTyped: (path, text) => {
        this.write(path, text);
        onEdit();
      },
      extensionsFor: (path) =>
        isScript(path) ? typeScriptFor(path, language, () => this.workspace.files) : [],
    };
    this.panes = { tests: new Pane('tests', host), source: new Pane('source', host) };
  }

  take(workspace: PageWorkspace, offer: SuggestedFiles): void {
    [this.workspace, this.offer, this.wanted, this.run] = [workspace, offer, [], undefined];
    Object.values(this.panes).forEach((pane) => pane.forget());
  }

  /** A file that the task names for the first time comes to the front, unless the learner is typing. */
  draw(wanted: string[], run: RunWithFiles | undefined, isWaiting: boolean): void {
    const fresh = wanted.filter((path) => !this.wanted.includes(path));
    const isNewRun = (['verdict', 'failureIndex', 'unreached'] as const).some(
      (part) => run?.[part] !== this.run?.[part],
    );
    [this.wanted, this.run, this.isWaiting] = [wanted, run, isWaiting];
    for (const pane of Object.values(this.panes)) {
      const paths = this.pathsOf(pane.side);
      const choices = [...(this.isEdited ? [] : fresh), pane.path, this.offer.first[pane.side]];
      const path = choices.find((it) => paths.includes(it)) ?? paths[0]!;
      this.show(path, isNewRun || path !== pane.path);
    }
  }

  open(path: string, line?: number): void {
    if (!this.pathsOf(sideOf(path)).includes(path)) return;
    this.show(path, path !== this.panes[sideOf(path)].path);
    this.panes[sideOf(path)].focus(line);
  }

  /** Gives the keyboard back to where the learner last typed. */
  focus(): void {
    this.panes[this.lastTyped].focus();
  }

  get isTyping(): boolean {
    return performance.now() - this.lastTypedAt < PAUSE_MS;
  }

  /** Whether the files differ from those of the run that is shown. */
  get isEdited(): boolean {
    if (!this.run) return false;
    const paths = [...this.workspace.tree.keys(), ...allFiles(this.run.project).keys()];
    return paths.some((path) => !this.isAsItRan(path));
  }

  private isAsItRan(path: string): boolean {
    const [then, now] = [allFiles(this.run!.project), this.workspace.files];
    if (!then.has(path) || !now.has(path)) return then.has(path) === now.has(path);
    return isSameBytes(then.get(path)!, now.get(path)!) || textAt(then, path) === textAt(now, path);
  }

  private show(path: string, hasNewMarks: boolean): void {
    const { run } = this;
    const pane = this.panes[sideOf(path)];
    pane.show(path);
    pane.setWaiting(this.isWaiting);
    pane.drawTabs(this.pathsOf(pane.side), this.wanted);
    if (!hasNewMarks) return;
    pane.mark(
      run && this.isAsItRan(path)
        ? marksOf(path, run.verdict, run.unreached, run.failureIndex)
        : [],
    );
    pane.recheck();
  }

  /** A file that is only offered has a tab too, and is there from its first keystroke. */
  private pathsOf(side: SideName): string[] {
    const own = [...this.workspace.tree.keys()].filter((it) => isShown(it) && sideOf(it) === side);
    const offered = [...this.wanted, ...this.offer.always].filter(
      (it) => isScript(it) && sideOf(it) === side,
    );
    const isBare = ![...own, ...offered].some(isProgram);
    const paths = [...own, ...offered, ...(isBare ? [this.offer.first[side]] : [])];
    return [...new Set(paths)].sort(
      (a, b) => Number(isScript(b)) - Number(isScript(a)) || (a < b ? -1 : 1),
    );
  }

  private write(path: string, text: string): void {
    this.lastTyped = sideOf(path);
    this.lastTypedAt = performance.now();
    const old = this.workspace.files.get(path) ?? NOTHING;
    this.workspace.edit(new Map([[path, encodeLike(old, text)]]));
    this.panes[sideOf(path) === 'tests' ? 'source' : 'tests'].recheck();
  }
}
