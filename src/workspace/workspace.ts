// The port to a learner's files and history. test/contracts holds each host to it.
import type { NewEntry, Recalled, Recorded, State } from './progress';
import type { Project } from '../runner/project';
import type { Replacement, Tree } from '../common/tree';

/** A learner's files at one moment: as a run sees them, and as the history keeps them. */
export interface Work {
  project: Project;
  tree: Tree;
}

/** A learner's files, their history, and the state that the newest entry of it left. */
export interface Workspace {
  /** Where it is, for messages. */
  readonly dir: string;
  read(): Promise<Work>;
  /** The newest entry's id, which changes whenever any command records something. */
  head(): Promise<string | undefined>;
  /** The whole history, oldest first. */
  entries(): Promise<Recorded[]>;
  /** An entry with its files, read whole. Rejects with a `DamagedSaveError` if it cannot be. */
  recall(id: string): Promise<Recalled>;
  /** Where git can change the files: what `now` would be, had nothing been typed since that entry. */
  withGitChanges?(entry: Recalled, now: Tree): Promise<Tree>;
  /** What had to be mended since the last call, to tell the learner. */
  takeRepairs(): string[];
  /** Runs `work` while no other command does. All that follows needs this. */
  locked<T>(work: () => Promise<T>): Promise<T>;
  load(): Promise<State>;
  /** Changes the state, and adds nothing to the history. */
  store(state: State): Promise<void>;
  record(state: State, entry: NewEntry, tree: Tree): Promise<State>;
  /** Records `wanted`, and puts it in the place of the files that the head of `saved` holds. */
  replace(saved: State, entry: NewEntry, wanted: Tree): Promise<Replacement & { state: State }>;
}
