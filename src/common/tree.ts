// Files as a history keeps them, with their modes and links.
import { type Files, isSameBytes } from './files';

export type FileMode = '100644' | '100755' | '120000';
export const LINK = '120000';

/** A file as git keeps it: plain, executable or a link. */
export interface TreeFile {
  mode: FileMode;
  bytes: Uint8Array;
  /** Who may read and write it, such as 0o600, where that is known. git does not keep this. */
  permissions?: number;
}

export type Tree = ReadonlyMap<string, TreeFile>;

export function toTree(files: Files): Tree {
  return new Map([...files].map(([path, bytes]) => [path, { mode: '100644', bytes }]));
}

export function toFiles(tree: Tree): Files {
  return new Map([...tree].map(([path, { bytes }]) => [path, bytes]));
}

/** The files before a move, those it wanted, and the paths at which it got its way. */
export interface Replacement {
  before: Tree;
  wanted: Tree;
  done: string[];
}

/** Modes do not count, since some drives keep none. Two missing files are the same. */
export function isSameContent(a?: TreeFile, b?: TreeFile): boolean {
  if (!a || !b) return a === b;
  return (a.mode === LINK) === (b.mode === LINK) && isSameBytes(a.bytes, b.bytes);
}

/** The paths whose content or mode differs, or that only one side has. */
export function differingPaths(a: Tree, b: Tree): string[] {
  const differs = (path: string): boolean =>
    a.get(path)?.mode !== b.get(path)?.mode || !isSameContent(a.get(path), b.get(path));
  return [...new Set([...a.keys(), ...b.keys()])].filter(differs).sort();
}

export function filterTree(tree: Tree, keep: (path: string) => boolean): Tree {
  return new Map([...tree].filter(([path]) => keep(path)));
}

/** Lays `top` over `base`. Where one has a file and the other a folder, `top` wins too. */
export function layOver(base: Tree, top: Tree): Tree {
  const folders = new Set([...top.keys()].flatMap(foldersOf));
  const fits = (path: string): boolean =>
    !folders.has(path) && !foldersOf(path).some((folder) => top.has(folder));
  return new Map([...filterTree(base, fits), ...top]);
}

/** The folders that a path is in, nearest first: `a/b/c` is in `a/b` and `a`. */
export function foldersOf(path: string): string[] {
  const names = path.split('/');
  return names.slice(1).map((_, index) => names.slice(0, -1 - index).join('/'));
}
