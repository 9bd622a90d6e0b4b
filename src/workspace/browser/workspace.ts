import { type NewEntry, type Recalled, type Recorded, type State, stateAt } from '../progress';
import type { Files } from '../../common/files';
import type { History } from '../history';
import type { Work, Workspace } from '../workspace';
import { candidatesOf, toProject } from '../../runner/project';
import {
  differingPaths,
  isSameContent,
  type Replacement,
  toFiles,
  type Tree,
} from '../../common/tree';
import { type Attempt, secondsNow } from './attempt';
import type { Draft } from './drafts';

/** Where an attempt outlives the page. It tells the learner by itself when it cannot keep something. */
export interface WorkspaceStorage {
  keepFiles(draft: Draft): void;
  /** Resolves with whether all of it is stored. */
  keepHistory(state: State, history: History): Promise<boolean>;
}

/** A learner's work lives in memory, so practice goes on where the browser stores nothing. */
export class PageWorkspace implements Workspace, Attempt {
  readonly dir = '.';
  readonly history: History;
  state: State;
  tree: Tree;
  /** Called as soon as a move has changed the files, before anything else can be typed. */
  onMoved?: (move: NewEntry) => void;
  private turn: Promise<unknown> = Promise.resolve();
  /** Set while the stored files are the only lasting copy of what a move has replaced. */
  private isHoldingBack = false;
  private movesMade: number;

  constructor(
    { history, state, tree, moves }: Attempt & Draft,
    private readonly storage: WorkspaceStorage,
  ) {
    [this.history, this.state, this.tree] = [history, state, tree];
    const allMoves = history.entries(state.head).filter(({ replaces }) => replaces);
    this.movesMade = Math.min(moves ?? Infinity, allMoves.length);
    // The tab may have been closed between a move's entry and its files.
    for (const { replaces, id } of allMoves.slice(this.movesMade))
      this.swap(history.tree(replaces!), history.tree(id));
  }

  get files(): Files {
    return toFiles(this.tree);
  }

  /** Writes files as an editor does. A path with no bytes is removed. */
  edit(changes: ReadonlyMap<string, Uint8Array | undefined>): void {
    const tree = new Map(this.tree);
    for (const [path, bytes] of changes) {
      if (bytes) tree.set(path, { mode: '100644', bytes });
      else tree.delete(path);
    }
    this.tree = tree;
    if (!this.isHoldingBack) this.keepFiles();
  }

  /** Takes a partner's state and files in place of its own. The history must hold that state's entries. */
  adopt(state: State, tree: Tree): void {
    if (state !== this.state) void this.keep(state);
    this.movesMade = this.history.entries(state.head).filter(({ replaces }) => replaces).length;
    this.tree = tree;
    this.keepFiles();
  }

  async read(): Promise<Work> {
    return { project: toProject(this.dir, candidatesOf(this.files), []), tree: this.tree };
  }

  async head(): Promise<string> {
    return this.state.head;
  }

  async entries(): Promise<Recorded[]> {
    return this.history.entries(this.state.head);
  }

  async recall(id: string): Promise<Recalled> {
    return { ...this.history.entry(id), tree: this.history.tree(id) };
  }

  takeRepairs(): string[] {
    return [];
  }

  locked<T>(work: () => Promise<T>): Promise<T> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }

  async load(): Promise<State> {
    return this.state;
  }

  async store(state: State): Promise<void> {
    await this.keep(state);
  }

  async record({ head }: State, entry: NewEntry, tree: Tree): Promise<State> {
    await this.keep(this.append(entry, tree, head));
    return this.state;
  }

  async replace(
    { head: replaces }: State,
    entry: NewEntry,
    wanted: Tree,
  ): Promise<Replacement & { state: State }> {
    const before = this.history.tree(replaces);
    this.isHoldingBack = !(await this.keep(this.append({ ...entry, replaces }, wanted, replaces)));
    const done = this.swap(before, wanted);
    this.onMoved?.(entry);
    return { state: this.state, before, wanted, done };
  }

  private append(entry: NewEntry, tree: Tree, parent: string): State {
    return stateAt(this.history.append(entry, tree, secondsNow(), parent), entry);
  }

  private async keep(state: State): Promise<boolean> {
    this.state = state;
    const isKept = await this.storage.keepHistory(state, this.history);
    if (isKept && this.isHoldingBack) {
      this.isHoldingBack = false;
      this.keepFiles();
    }
    return isKept;
  }

  private keepFiles(): void {
    this.storage.keepFiles({ tree: this.tree, moves: this.movesMade });
  }

  /** Returns the paths that it changed. A file that has been typed in since `before` stays. */
  private swap(before: Tree, wanted: Tree): string[] {
    const done = differingPaths(before, wanted).filter((path) =>
      isSameContent(this.tree.get(path), before.get(path)),
    );
    this.movesMade++;
    this.edit(new Map(done.map((path) => [path, wanted.get(path)?.bytes])));
    return done;
  }
}
