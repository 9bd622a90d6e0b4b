import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  type NewEntry,
  type Progress,
  type Recalled,
  type State,
  stateAt,
} from '../../core/coach/progress';
import type { Work, Workspace } from '../../core/ports';
import type { Replacement, Tree } from '../../core/tree';
import { readProject } from '../read-project';
import { Journal } from './journal';
import { withLock } from './lock';
import { recover, replaceOrSayWhy } from './recover';
import { readState, writeState } from './state-file';
import { readWork, readWorkForRun } from './work-files';

export function isWorkspace(dir: string): boolean {
  return ['locks', 'history', 'state.json'].some((name) => existsSync(join(dir, '.kata', name)));
}

/**
 * A learner's folder. The history is written first and the state file last, so that after a crash
 * the history is the one to believe.
 */
export class DiskWorkspace implements Workspace {
  readonly journal: Journal;
  private readonly repairs: string[] = [];

  constructor(readonly dir: string) {
    this.journal = new Journal(dir);
  }

  /** One reading serves both, so that a light is always about the files that it is saved with. */
  async read(): Promise<Work> {
    const { candidates, tree } = readWorkForRun(this.dir);
    return { project: readProject(this.dir, candidates), tree };
  }

  /** It asks no git, so it is cheap to poll. */
  async head(): Promise<string | undefined> {
    return readState(this.dir)?.head;
  }

  takeRepairs(): string[] {
    return this.repairs.splice(0);
  }

  locked<T>(work: () => Promise<T>): Promise<T> {
    return withLock(join(this.dir, '.kata', 'locks'), work);
  }

  /** The progress, read without the lock and without mending anything. */
  peek(): Progress | undefined {
    const stored = readState(this.dir)?.progress;
    const head = stored ? undefined : this.journal.head();
    return head ? this.journal.entry(head).progress : stored;
  }

  /** The state file, unless it is damaged or behind the history. */
  peekState(): State | undefined {
    const stored = readState(this.dir);
    return stored && this.journal.isAt(stored.head) ? stored : undefined;
  }

  async load(): Promise<State> {
    const [stored, head] = [readState(this.dir), this.journal.head()];
    if (stored && stored.head === head) return stored;
    const { state, repairs } = recover(this.dir, this.journal, stored, head);
    this.repairs.push(...repairs);
    return writeState(this.dir, state);
  }

  begin(progress: Progress): void {
    this.journal.begin();
    const entry = { event: 'start', stepNumber: null, progress } as const;
    writeState(this.dir, this.journal.append(entry, readWork(this.dir)));
  }

  async store(state: State): Promise<void> {
    writeState(this.dir, state);
  }

  async record({ head }: State, entry: NewEntry, tree: Tree): Promise<State> {
    return writeState(this.dir, this.journal.append(entry, tree, head));
  }

  async recall(id: string): Promise<Recalled> {
    return this.journal.read(id);
  }

  async replace(
    { head: replaces }: State,
    entry: NewEntry,
    wanted: Tree,
  ): Promise<Replacement & { state: State }> {
    const head = this.journal.write({ ...entry, replaces }, wanted, replaces);
    // No file is touched until git has given back both sides, whole.
    const before = this.journal.tree(replaces);
    this.journal.tree(head);
    this.journal.moveTo(head);
    const done = replaceOrSayWhy(this.dir, before, wanted);
    return { state: writeState(this.dir, stateAt(head, entry)), before, wanted, done };
  }
}
