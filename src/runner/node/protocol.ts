// What the runner and its children say to each other.
import type { FileCoverageData } from 'istanbul-lib-coverage';
import type { Findings } from '../verdict';

/** All that is taken from tsconfig.json and package.json. The rest may be too old for our tools. */
export interface ProjectSettings {
  /** The compiler's options that decide what is an error. */
  checks: Record<string, boolean>;
  /** Those that change what the code does. */
  emit: Record<string, boolean>;
  /** As `paths` in tsconfig.json, with targets counted from the project's folder. */
  aliases: Record<string, string[]>;
  /** Packages of global types, beside Jest's and Node's. */
  types: string[];
  /** Set when the project asks for a Jest before 30, to that version's first number. */
  oldJest?: number;
  /** Whether it installs something that strips types without checking them. */
  stripsTypes?: boolean;
}

/** The file descriptor on which a child writes its messages, one line of JSON each. */
export const MESSAGE_PIPE = 4;

export const NO_SETTINGS: ProjectSettings = { checks: {}, emit: {}, aliases: {}, types: [] };

/** A project that has been written out. Paths are counted from `dir`. */
export interface Request {
  dir: string;
  paths: string[];
  settings: ProjectSettings;
  seed?: number;
  approve?: boolean;
}

/** Test files that share their options, as a project does in Jest's configuration. */
export interface Suite {
  tests: string[];
  options: Record<string, unknown>;
}

/** Which tests to run, and how. */
export interface Plan {
  suites: Suite[];
  /** Whether a config chose the tests, so that a file which it leaves out is no oversight. */
  isChosen?: boolean;
  ignoresTypes?: boolean;
  /** Set when the config asks for something that only the project's own Jest can do. */
  needsOwnJest?: boolean;
  /** Only the tests whose names match this are run. */
  testNamePattern?: string;
  variables?: NodeJS.ProcessEnv;
  globalSetup?: string;
  globalTeardown?: string;
}

export interface PlanRequest extends Request {
  task: 'plan';
  /** The file that holds Jest's configuration. */
  config: string;
  /** What the project's test script adds: patterns for test files, flags, and environment variables. */
  patterns: string[];
  flags: Record<string, unknown>;
  variables: NodeJS.ProcessEnv;
}

export interface RunRequest extends Request {
  task: 'run';
  plan: Plan;
}

export interface CheckRequest extends Request {
  /** These are checked, with all that they import. */
  roots: string[];
}

export interface JestReply extends Findings {
  plan?: Plan;
  /** The counters of instrumented source, from each test file. */
  counters?: FileCoverageData[];
}
