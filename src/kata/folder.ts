import type { Candidate } from '../runner/project';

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
