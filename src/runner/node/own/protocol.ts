// What the runner and the child that holds a project's own test runner say to each other.
import type { Findings, OwnRunnerName } from '../../verdict';

/** A project's own runner, and how its test script starts it. */
export interface OwnRunner {
  name: OwnRunnerName;
  version: string;
  /** The words that follow the runner's name. */
  words: string[];
  variables: NodeJS.ProcessEnv;
  nodeFlags: string[];
}

export interface OwnRequest {
  runner: OwnRunner;
  /** The copy of the project. Paths are counted from there. */
  dir: string;
  /** The files that differ from those of the last request. */
  changed: string[];
  /** Undefined for all that the project's settings choose. */
  only?: string[];
  /** Whether a snapshot that has changed is written too. A new one always is. */
  updatesSnapshots: boolean;
}

export interface OwnReply extends Findings {
  snapshotsWritten: number;
}
