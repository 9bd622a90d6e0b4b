// What the runner and its children say to each other.
import type { FileCoverageData } from 'istanbul-lib-coverage';
import type { Settings } from './settings';
import type { Problem, TestResult } from './verdict';

/** The file descriptor on which a child writes its messages, one line of JSON each. */
export const MESSAGE_PIPE = 4;

export interface Request extends Settings {
  dir: string;
  /** The tests to run, or the files to check. */
  files: string[];
}

export type Event =
  | { type: 'warm' }
  | { type: 'running'; file: string; test?: string }
  | { type: 'output'; text: string; cut: boolean }
  | { type: 'crash'; problem: Problem };

export type Message<Reply> =
  | Event
  /** `spent` asks for this child to be replaced before the next run. */
  | { type: 'done'; reply: Reply; spent: boolean };

export interface JestReply {
  tests: TestResult[];
  problems: Problem[];
  /** The counters of instrumented source, from each test file. */
  counters: FileCoverageData[];
}
