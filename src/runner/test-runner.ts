// The port to a host's Jest. test/contracts holds each host to it.
import type { Project } from './project';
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
