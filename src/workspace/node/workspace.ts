import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { takesCodeBack } from '../constraints';
import {
  type NewEntry,
  type Progress,
  type Recalled,
  type Recorded,
  type State,
  stateAt,
} from '../progress';
import { textFiles } from '../../common/files';
import type { Work, Workspace } from '../workspace';
import type { Replacement, Tree } from '../../common/tree';
import { writeFiles } from '../../node/disk';
import { readWorkspaceProject } from './adopt';
import { failureAfter, type MadeMove } from './after-move';
import { followPlace, isAtPlace } from './follow-place';
import { currentCommit, withGitChanges } from './git-changes';
import { DiskHistory } from './disk-history';
import { linkWorkbook } from './link-workbook';
import { withLock } from './lock';
import { NEW_HISTORY, refuseIfRemoved, refuseIfStashed } from './missing-history';
import { isSamePlace, type SavedPlace, progressAt } from './place';
import { hasPlace, writePlace } from './place-file';
import { type Recovered, recover, replaceOrSayWhy } from './recover';
import { readState, writeState } from './state-file';
import { readKnownPlace } from './unknown-step';
import { readWork, readWorkForRun } from './work-files';

export function isWorkspace(dir: string): boolean {
  return isSetUp(dir) || hasPlace(dir);
}

/** False for a fresh clone of a workspace, which has only its place. */
export function isSetUp(dir: string): boolean {
  return ['locks', 'history', 'state.json'].some((name) => existsSync(join(dir, '.kata', name)));
}

/**
 * A learner's folder. The history is written first and the state file last, so that after a crash
 * the history is the one to believe.
 */
export class DiskWorkspace implements Workspace {
  readonly history: DiskHistory;
  private readonly repairs: string[] = [];
  /** Asked before the files are read, so that a pull during a run counts as later than they. */
  private gitCommit?: string | null;
  /** Set once the command that holds the lock has changed the learner's files or step. */
  private madeMove?: MadeMove;

  constructor(readonly dir: string) {
    this.history = new DiskHistory(dir);
  }

  /** One reading serves both, so that a light is always about the files that it is saved with. */
  async read(): Promise<Work> {
    const { candidates, tree } = readWorkForRun(this.dir);
    return { project: readWorkspaceProject(this.dir, candidates), tree };
  }

  /** It asks no git, so it is cheap to poll. Undefined once a pull has changed the place. */
  async head(): Promise<string | undefined> {
    const stored = readState(this.dir);
    return stored && isAtPlace(this.dir, stored) ? stored.head : undefined;
  }

  takeRepairs(): string[] {
    return this.repairs.splice(0);
  }

  async locked<T>(work: () => Promise<T>): Promise<T> {
    refuseIfStashed(this.dir);
    return withLock(join(this.dir, '.kata', 'locks'), async () => {
      this.madeMove = undefined;
      try {
        return await work();
      } catch (error) {
        throw this.madeMove ? failureAfter(this.madeMove, error) : error;
      }
    });
  }

  /** The progress, read without the lock and without mending anything. */
  peek(): Progress | undefined {
    const stored = readState(this.dir)?.progress;
    const head = stored || !isSetUp(this.dir) ? undefined : this.history.head();
    const progress = head ? this.history.commits.entry(head).progress : stored;
    const { place } = readKnownPlace(this.dir, progress);
    return place ? progressAt(place, progress) : progress;
  }

  /** The state file, unless it is damaged, or behind the history or the place. */
  peekState(): State | undefined {
    const stored = readState(this.dir);
    const isCurrent = stored && this.history.isAt(stored.head) && isAtPlace(this.dir, stored);
    return isCurrent ? stored : undefined;
  }

  async load(): Promise<State> {
    const own = this.loadOwn();
    const state = isAtPlace(this.dir, own)
      ? own
      : this.noting(followPlace(this.dir, this.history, own));
    this.gitCommit = takesCodeBack(state.progress) ? currentCommit(this.dir) : undefined;
    return state === own ? own : writeState(this.dir, state);
  }

  begin(progress: Progress): State {
    writeFiles(this.dir, textFiles({ '.kata/.gitignore': '*\n' }));
    this.history.begin();
    const entry = { event: 'start', stepNumber: null, progress } as const;
    return writeState(this.dir, this.history.append(entry, readWork(this.dir)));
  }

  async store(state: State): Promise<void> {
    refuseIfRemoved(this.dir);
    this.keep(state);
  }

  async record({ head }: State, entry: NewEntry, tree: Tree): Promise<State> {
    refuseIfRemoved(this.dir);
    const state = this.history.append(this.withGitCommit(entry), tree, head);
    if (entry.event === 'next' || entry.event === 'skip') this.madeMove = { entry, changed: [] };
    return this.keep(state);
  }

  async entries(): Promise<Recorded[]> {
    return this.history.entries();
  }

  async recall(id: string): Promise<Recalled> {
    return this.history.read(id);
  }

  async withGitChanges(entry: Recalled, now: Tree): Promise<Tree> {
    return withGitChanges(this.dir, entry, now);
  }

  async replace(
    { head: replaces }: State,
    entry: NewEntry,
    wanted: Tree,
  ): Promise<Replacement & { state: State }> {
    refuseIfRemoved(this.dir);
    const head = this.history.write({ ...this.withGitCommit(entry), replaces }, wanted, replaces);
    // No file is touched until both sides have been read back, whole.
    const before = this.history.commits.tree(replaces);
    this.history.commits.tree(head);
    this.history.moveTo(head);
    const done = replaceOrSayWhy(this.dir, before, wanted);
    this.madeMove = { entry, changed: done };
    return { state: this.keep(stateAt(head, entry)), before, wanted, done };
  }

  private withGitCommit(entry: NewEntry): NewEntry {
    if (!takesCodeBack(entry.progress)) return entry;
    // The constraint may be taken up by this very entry.
    if (this.gitCommit === undefined) this.gitCommit = currentCommit(this.dir);
    return { ...entry, gitCommit: this.gitCommit };
  }

  private loadOwn(): State {
    const [stored, head] = [readState(this.dir), this.history.head()];
    if (stored && stored.head === head) return stored;
    const cloned = stored || head ? undefined : readKnownPlace(this.dir).place;
    if (cloned) return this.beginAt(cloned);
    return this.keep(this.noting(recover(this.dir, this.history, stored, head)));
  }

  private beginAt(place: SavedPlace): State {
    const state = this.begin(progressAt(place));
    // What took the history has taken the links too.
    linkWorkbook(this.dir);
    return this.noting({ state, repairs: [NEW_HISTORY] });
  }

  /** Only a change of place is written, or a check would undo a pull that came while it ran. */
  private keep(state: State): State {
    const before = hasPlace(this.dir) ? readState(this.dir)?.progress : undefined;
    if (before && !isSamePlace(before, state.progress)) writePlace(this.dir, state.progress);
    return writeState(this.dir, state);
  }

  private noting({ state, repairs }: Recovered): State {
    this.repairs.push(...repairs);
    return state;
  }
}
