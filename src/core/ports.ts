// All that the core asks of a host. test/contracts has a suite for each port.
import type { NewEntry, Recalled, Recorded, State } from './coach/progress';
import type { Candidate, Project } from './project';
import type { Replacement, Tree } from './tree';
import type { Verdict } from './verdict';

export interface RunOptions {
  /** False when the tests run on someone else's source, where a type error is no evidence. */
  types?: boolean;
  seconds?: number;
  /** Source files to type-check although no test imports them. */
  entries?: string[];
  /** Accepts new and changed snapshots in this one run, and gives their files as `written`. */
  approve?: boolean;
  /** Aborted when a newer run supersedes this one, which then rejects. */
  signal?: AbortSignal;
}

/** The one operation: run these tests against that source, and return a verdict. */
export interface TestRunner {
  run(project: Project, options?: RunOptions): Promise<Verdict>;
}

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

export interface Clock {
  /** Rejects with the signal's reason as soon as it is aborted. */
  sleep(ms: number, signal: AbortSignal): Promise<void>;
}

/** A folder of a kata, whose files are read when they are asked for. */
export interface Folder {
  /** Where it is, and where the kata is, which nothing in it may lead out of. */
  dir: string;
  root: string;
  /** The `node_modules` folders that hold the kata's own packages, if it has any. */
  packages?: string[];
  /** A path in it, as a message should name it. */
  label(path?: string): string;
  subfolders(): string[];
  at(path: string): Folder;
  read(path: string): Uint8Array | undefined;
  files(): Iterable<Candidate>;
}
