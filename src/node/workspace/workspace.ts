import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Entry,
  type NewEntry,
  type Progress,
  type State,
  stateAt,
  stateSchema,
  WORKSPACE_FORMAT,
} from '../../core/coach/progress';
import { errorMessage, KataError } from '../../core/errors';
import { NewerFormatError, parseStored } from '../../core/stored';
import type { Replacement, Tree } from '../../core/tree';
import { replaceFile, shortPath, unlessMissing } from '../disk';
import { DamagedHistoryError, Journal } from './journal';
import { withLock } from './lock';
import { putBackAll, replaceWork } from './replace-work';
import { readWork } from './work-files';

/** The files on disk, and the state whose head holds them. */
export interface Saved {
  state: State;
  files: Tree;
}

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
    // The branch may have been lost in the middle of a move.
    putBackAll(this.dir);
    return this.journal.mend(stored.head) ? this.resume(stored) : this.beginAgain(stored.progress);
  }

  begin(progress: Progress): State {
    this.journal.begin();
    return this.start(progress);
  }

  /** Commits the files with an entry, and returns the new state. */
  record(state: State | undefined, entry: NewEntry, tree: Tree): State {
    const head = this.journal.write({ format: WORKSPACE_FORMAT, ...entry }, tree, state?.head);
    this.journal.moveTo(head);
    return this.store(stateAt(head, entry));
  }

  /** The first half of a move. It also mends the history's copy of any file that is on disk. */
  save(state: State, stepNumber: number | null): Saved {
    const files = readWork(this.dir);
    const entry = { event: 'save', stepNumber, progress: state.progress } as const;
    // The last check still holds, should the move go no further.
    return { state: this.store({ ...this.record(state, entry, files), last: state.last }), files };
  }

  /** The second half: puts other files in the place of those that were saved. */
  replace(saved: Saved, entry: NewEntry, wanted: Tree): Replacement & { state: State } {
    const replaces = saved.state.head;
    const head = this.journal.write(
      { format: WORKSPACE_FORMAT, ...entry, replaces },
      wanted,
      replaces,
    );
    // No file is touched until git has given back both sides, whole.
    const before = this.journal.tree(replaces);
    this.journal.tree(head);
    this.journal.moveTo(head);
    const done = this.writeFiles(before, wanted);
    return { state: this.store(stateAt(head, entry)), before, wanted, done };
  }

  store(state: State): State {
    replaceFile(this.stateFile, `${JSON.stringify(state)}\n`);
    return state;
  }

  private start(progress: Progress): State {
    const entry = { event: 'start', stepNumber: null, progress } as const;
    return this.record(undefined, entry, readWork(this.dir));
  }

  /** If the last thing known is a save, then the move that followed it may be half done. */
  private resume(state: State): State {
    const { head, progress } = state;
    if (this.journal.entry(head).event !== 'save') return state;
    this.repairs.push(
      'The history was damaged, perhaps during a move. Undo brings back the files from before it.',
    );
    return this.store({ ...state, progress: { ...progress, undo: [...progress.undo, head] } });
  }

  /** The newest commit is lost. Older saves may not be, and then the new history keeps them. */
  private beginAgain(progress: Progress): State {
    this.repairs.push(
      'The history was damaged, so a new one begins here. Your code and your step are kept.',
    );
    const isThere = (id: string | null): boolean => id !== null && this.journal.has(id);
    const lastGreen = isThere(progress.lastGreen) ? progress.lastGreen : null;
    const left = { ...progress, lastGreen, undo: progress.undo.filter(isThere) };
    return lastGreen || left.undo.length > 0 ? this.start(left) : this.begin(left);
  }

  /** Brings the disk into line with the newest commit: first the files, then the state. */
  private recover(head: string, wasDamaged: boolean): State {
    const entry = this.journal.entry(head);
    const state = stateAt(head, entry);
    if (wasDamaged)
      this.repairs.push('The state file was damaged, and has been rebuilt from the history.');
    if (!entry.replaces) return this.store(state);
    try {
      this.writeFiles(this.journal.tree(entry.replaces), this.journal.read(head).tree);
    } catch (error) {
      if (!(error instanceof DamagedHistoryError)) throw error;
      return this.giveUp(state, entry, error);
    }
    if (!wasDamaged) this.repairs.push(`An interrupted "${entry.event}" has been finished.`);
    return this.store(state);
  }

  /** Damage does not pass, so to try again at each command would stop practice for good. */
  private giveUp(state: State, { event, stepNumber }: Entry, damage: Error): State {
    putBackAll(this.dir);
    this.repairs.push(
      `An interrupted "${event}" could not be finished, since ${damage.message}\n` +
        'Your files are as it left them. Look them over, or try undo or goto.',
    );
    const entry = { event: 'note', stepNumber, progress: state.progress } as const;
    return this.record(state, entry, readWork(this.dir));
  }

  private writeFiles(from: Tree, to: Tree): string[] {
    try {
      return replaceWork(this.dir, from, to);
    } catch (error) {
      throw new KataError(
        `could not write your files: ${errorMessage(error)}`,
        'Your work is saved. Mend that, and the next command will finish the change; `kata undo` takes it back.',
      );
    }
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
