// What the page and its workers say to each other. Paths are the project's own, unless they are said to be whole.
import type { Log, Trace } from '../trace';
import type { Problem } from '../verdict';
import type { InlineSnapshot } from '../shared/compile/inline-snapshots';
import type { Transpiled } from '../shared/compile/transpiler';
import type { Found } from '../shared/found';
import type { RunLocation } from '../shared/jest/failure';

/** Where a run's files seem to be. Messages lose it, so it is no name that a test would use. */
export const ROOT = '/kata-page-run';
export const SITE: RunLocation = { dir: ROOT, prefixes: [`${ROOT}/`] };

export type Texts = Record<string, string>;

/** A script as Jest runs it, or the syntax error to throw if anything imports it. */
export type Compiled = (Transpiled | { error: Pick<Error, 'message' | 'stack'> }) & {
  /** What to say of it if no test loads it. */
  unseen: Problem[];
};

export interface WorkerRunRequest {
  tests: string[];
  texts: Texts;
  scripts: Record<string, Compiled>;
  /** The source of fast-check, if a script names it. */
  fastCheck?: string;
  seed?: number;
  approve?: boolean;
  /** Set when the scripts have probes. */
  trace?: TraceRequest;
}

export interface TraceRequest {
  /** The test's file. */
  file?: string;
  /** The test's place among those of its file, from 0. With none, the run looks for an endless loop. */
  testIndex?: number;
}

/** What a script with probes calls, by the name PROBES. */
export interface Probes {
  line(line: number): void;
  value<Value>(line: number, name: string, value: Value): Value;
  enterLoop(line: number): void;
  lap(line: number): void;
}

export const PROBES = '__probes';
/** Stands for a variable's name where a value is returned. */
export const RETURNED = 'returns';

export interface RunReply {
  found: Found;
  /** The test files that must run in another worker, since this one could not be cleaned. */
  left: string[];
  loaded: string[];
  reachedOutside: number[];
  logs: Log[];
  trace?: Omit<Trace, 'logs'>;
  /** After `approve`: the new .snap files, and the inline snapshots, by their whole paths. */
  snapFiles: Texts;
  inline: InlineSnapshot[];
}

export interface Span {
  from: number;
  to: number;
}

export interface FileSpan extends Span {
  path: string;
}

/** What is selected, and the source file in which a test's missing code would be created. */
export interface Cursor extends FileSpan {
  sourcePath: string;
}

export interface Diagnostic extends Span {
  message: string;
  /** The titles of its quick fixes. */
  fixes: string[];
}

/** A quick fix or a refactoring. Its title tells it from the others. */
export interface CodeAction {
  title: string;
  /** What the learner must type before it can be done. */
  asks?: 'name' | 'file';
}

/** The titles of the two actions that have a key of their own. */
export const RENAME = 'Rename';
export const FORMAT = 'Format';

/** The new text of each file that changes, or why none does. */
export type Edited = { texts: Texts } | { refusal: string };

export interface Completion {
  label: string;
  /** TypeScript's word for it, such as `method`, `const` or `keyword`. */
  kind: string;
  /** Sorts the likeliest first. */
  rank: string;
}

export interface Hover extends Span {
  signature: string;
  docs: string;
}

/** The worker's reply to any task that it cannot do until it is sent Node's types. */
export const NEEDS_NODE_TYPES = 'needs-node-types';

/** What the worker with TypeScript can do. */
export interface LanguageTasks {
  compile(texts: Texts, paths: string[], hasProbes?: boolean): Compiled[];
  check(texts: Texts, roots: string[]): Promise<Problem[]>;
  writeInline(texts: Texts, snapshots: InlineSnapshot[]): { written?: Texts; problems?: Problem[] };
  errors(texts: Texts, path: string, sourcePath: string): Promise<Diagnostic[]>;
  complete(texts: Texts, path: string, at: number): Completion[];
  hover(texts: Texts, path: string, at: number): Hover | undefined;
  definition(texts: Texts, at: FileSpan): FileSpan | undefined;
  actions(texts: Texts, cursor: Cursor): CodeAction[];
  apply(texts: Texts, cursor: Cursor, title: string, answer: string): Edited;
}

export function pathOf(whole: string): string {
  return whole.slice(ROOT.length + 1);
}

export function wholePath(path: string): string {
  return `${ROOT}/${path}`;
}
