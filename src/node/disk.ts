import { mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import nativePaths, { dirname, join, relative } from 'node:path';
import { errorCode } from '../common/errors';
import type { Files } from '../common/files';
import { removeFile, tidyUp } from './remove';
import { retryWhileBusy } from './retry';

export function writeFiles(dir: string, files: Files): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), bytes);
  }
}

/** Leaves the old file or the new one, never half of either, however the write ends. */
export function replaceFile(
  path: string,
  data: string | Uint8Array,
  draft = `${path}.draft`,
): void {
  try {
    writeFileSync(draft, data);
    rename(draft, path);
  } finally {
    tidyUp(() => removeFile(draft));
  }
}

/** Makes `packages` the node_modules of a folder. Some drives have no links, and do without. */
export function linkPackages(packages: string, dir: string): void {
  try {
    mkdirSync(dir, { recursive: true });
    symlinkSync(packages, join(dir, 'node_modules'), 'junction');
  } catch {
    // A test that needs no package still runs, and one that does names what is missing.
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
