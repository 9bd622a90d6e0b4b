import type { Project } from './project';
import type { Verdict } from './verdict';

/** One small change to a source file, which a good test should notice. */
export interface Mutant {
  file: string;
  line: number;
  column: number;
  mutator: string;
  original: string;
  replacement: string;
  /** The whole file with the change made. */
  text: string;
}

export interface Mutation {
  killed: Mutant[];
  survived: Mutant[];
}

/** Runs a project's green tests on each mutant of its source. */
export type FindMutants = (
  project: Project,
  green: Verdict,
  options: { signal: AbortSignal; onProgress(done: number, total: number): void },
) => Promise<Mutation>;
