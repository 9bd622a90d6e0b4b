import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import nativePaths, { dirname, join, relative } from 'node:path';
import { errorCode } from '../core/errors';
import { removeFile, tidyUp } from './remove';
import { retryWhileBusy } from './retry';

/** Contents by relative path, written with `/` on every system. */
export type Files = ReadonlyMap<string, Buffer>;

export function textFiles(texts: Record<string, string>): Files {
  return new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
}

/** Lays each set of files over those before it. */
export function mergeFiles(...sets: Files[]): Files {
  return new Map(sets.flatMap((files) => [...files]));
}

export function filterFiles(files: Files, keep: (path: string) => boolean): Files {
  return new Map([...files].filter(([path]) => keep(path)));
}

export function moveFiles(files: Files, folder: string): Files {
  return new Map([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]));
}

/** The same for two sets of files only when their paths and bytes are the same. */
export function hashFiles(files: Files): string {
  const hash = createHash('sha256');
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

export function writeFiles(dir: string, files: Files): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), bytes);
  }
}

/** Leaves the old file or the new one, never half of either, however the write ends. */
export function replaceFile(path: string, data: string | Buffer, draft = `${path}.draft`): void {
  try {
    writeFileSync(draft, data);
    rename(draft, path);
  } finally {
    tidyUp(() => removeFile(draft));
  }
}

export function rename(from: string, to: string): void {
  retryWhileBusy(() => renameSync(from, to));
}

/** What `read` gives, or undefined when the file or folder that it reads is not there. */
export function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export function listNames(dir: string): string[] {
  return unlessMissing(() => readdirSync(dir).sort()) ?? [];
}

export function isInside(dir: string, path: string, paths = nativePaths): boolean {
  const way = paths.relative(dir, path);
  return way !== '..' && !way.startsWith(`..${paths.sep}`) && !paths.isAbsolute(way);
}

/** A folder and each folder above it, nearest first. */
export function ancestors(dir: string, paths = nativePaths): string[] {
  const above = paths.dirname(dir);
  return above === dir ? [dir] : [dir, ...ancestors(above, paths)];
}

export function withSlashes(path: string, paths = nativePaths): string {
  return path.split(paths.sep).join('/');
}

/** A path as the user would type it from where they stand. */
export function shortPath(path: string): string {
  return isInside(process.cwd(), path) ? withSlashes(relative(process.cwd(), path)) || '.' : path;
}
