import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorMessage, KataError } from '../../base/errors';
import { replaceFile, shortPath, unlessMissing } from '../../base/files';
import { NewerFormatError, parseStored } from '../../base/stored';
import type { Tree } from '../../history/write-commits';
import { Journal } from './journal';
import { withLock } from './lock';
import { type Entry, type Progress, type State, stateSchema, WORKSPACE_FORMAT } from './progress';
import { readWork, replaceWork } from './work-files';

export type NewEntry = Omit<Entry, 'format'>;

export function isWorkspace(dir: string): boolean {
  return ['locks', 'history', 'state.json'].some((name) => existsSync(join(dir, '.kata', name)));
}

/**
 * A learner's folder. The history is written first and the state file last, so that after a crash
 * the history is the one to believe.
 */
export class Workspace {
  readonly journal: Journal;
  /** What had to be mended on opening, to tell the learner. */
  readonly repairs: string[] = [];
  private readonly stateFile: string;

  constructor(readonly dir: string) {
    this.journal = new Journal(dir);
    this.stateFile = join(dir, '.kata', 'state.json');
  }

  locked<T>(work: () => Promise<T> | T): Promise<T> {
    return withLock(join(this.dir, '.kata', 'locks'), work);
  }

  /** The progress, read without the lock and without mending anything. */
  peek(): Progress | undefined {
    const stored = this.readStateFile()?.progress;
    const head = stored ? undefined : this.journal.head();
    return head ? this.journal.entry(head).progress : stored;
  }

  /** The state file, unless it is damaged or behind the history. */
  peekState(): State | undefined {
    const stored = this.readStateFile();
    return stored && this.journal.isAt(stored.head) ? stored : undefined;
  }

  /** Changes whenever a command records something. It asks no git, so it is cheap to poll. */
  storedHead(): string | undefined {
    return this.readStateFile()?.head;
  }

  /** The state, mended if need be. Call with the lock, as for all that follows. */
  load(): State {
    const [stored, head] = [this.readStateFile(), this.journal.head()];
    if (head) return stored?.head === head ? stored : this.recover(head, stored === undefined);
    if (!stored) {
      throw new KataError(
        `${shortPath(this.dir)} has no record of your progress.`,
        'Run `kata start` to set it up again. Your code stays as it is.',
      );
    }
    if (this.journal.mend(stored.head)) return stored;
    this.repairs.push(
      'The history was damaged, so a new one begins here. Your code and your step are kept.',
    );
    return this.begin({ ...stored.progress, lastGreen: null, undo: [] });
  }

  begin(progress: Progress): State {
    this.journal.begin();
    return this.record(
      undefined,
      { event: 'start', stepNumber: null, progress },
      readWork(this.dir),
    );
  }

  /** Commits the files with an entry, and returns the new state. */
  record(state: State | undefined, entry: NewEntry, tree: Tree): State {
    const stamped = { format: WORKSPACE_FORMAT, ...entry } as const;
    return this.settle(this.journal.append(stamped, tree, state?.head), stamped);
  }

  /** Saves the files on disk, then puts others in their place. `plan` gets the save and its files. */
  replace(
    state: State,
    stepNumber: number | null,
    plan: (saved: string, files: Tree) => { entry: NewEntry; tree: Tree },
  ): State {
    const files = readWork(this.dir);
    const saved = this.record(
      state,
      { event: 'save', stepNumber, progress: state.progress },
      files,
    );
    const { entry, tree } = plan(saved.head, files);
    return this.record(saved, { ...entry, replaces: saved.head }, tree);
  }

  store(state: State): State {
    replaceFile(this.stateFile, `${JSON.stringify(state)}\n`);
    return state;
  }

  /** Brings the disk into line with a commit: first the files that it replaces, then the state. */
  private settle(head: string, { replaces, run, progress }: Entry): State {
    try {
      if (replaces) replaceWork(this.dir, this.journal.tree(replaces), this.journal.tree(head));
    } catch (error) {
      throw new KataError(
        `could not write your files: ${errorMessage(error)}`,
        'Your work is saved. Mend that, and the next command will finish the change; `kata undo` takes it back.',
      );
    }
    const lastGreen = run?.light === 'green' ? head : progress.lastGreen;
    return this.store({ format: WORKSPACE_FORMAT, head, progress: { ...progress, lastGreen } });
  }

  private recover(head: string, wasDamaged: boolean): State {
    const entry = this.journal.entry(head);
    if (wasDamaged)
      this.repairs.push('The state file was damaged, and has been rebuilt from the history.');
    else if (entry.replaces)
      this.repairs.push(`An interrupted "${entry.event}" has been finished.`);
    return this.settle(head, entry);
  }

  private readStateFile(): State | undefined {
    const bytes = unlessMissing(() => readFileSync(this.stateFile));
    try {
      return (
        bytes &&
        parseStored(bytes, `the workspace ${shortPath(this.dir)}`, stateSchema, WORKSPACE_FORMAT)
      );
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      return undefined;
    }
  }
}
