// What the page and its workers say to each other. Paths are the project's own, unless they are said to be whole.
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
}

export interface RunReply {
  found: Found;
  /** The test files that must run in another worker, since this one could not be cleaned. */
  left: string[];
  loaded: string[];
  reachedOutside: number[];
  /** After `approve`: the new .snap files, and the inline snapshots, by their whole paths. */
  snapFiles: Texts;
  inline: InlineSnapshot[];
}

export interface Span {
  from: number;
  to: number;
}

export interface Diagnostic extends Span {
  message: string;
}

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

/** What the worker with TypeScript can do. */
export interface LanguageTasks {
  compile(texts: Texts, paths: string[]): Compiled[];
  check(texts: Texts, roots: string[]): Promise<Problem[]>;
  writeInline(texts: Texts, snapshots: InlineSnapshot[]): { written?: Texts; problems?: Problem[] };
  errors(texts: Texts, path: string): Diagnostic[];
  complete(texts: Texts, path: string, at: number): Completion[];
  hover(texts: Texts, path: string, at: number): Hover | undefined;
}

export function pathOf(whole: string): string {
  return whole.slice(ROOT.length + 1);
}

export function wholePath(path: string): string {
  return `${ROOT}/${path}`;
}
