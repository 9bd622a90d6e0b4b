// These never follow a link. They stand in for rmSync, which on some versions of Node 24 leaves
// a link that leads nowhere, and can abort on Windows when a path has accents.
import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../common/errors';
import { retryWhileBusy } from './retry';

const GONE = ['ENOENT', 'ENOTDIR'];

/** Removes a file or a link, if it is there. */
export function removeFile(path: string): void {
  attempt(() => unlinkSync(path));
}

/** Removes a folder with all that it holds, if it is there. */
export function removeFolder(dir: string): void {
  if (!isRealFolder(dir)) return removeFile(dir);
  for (const name of attempt(() => readdirSync(dir)) ?? []) removeFolder(join(dir, name));
  attempt(() => rmdirSync(dir));
}

export function removeIfEmpty(dir: string): void {
  if (isRealFolder(dir)) attempt(() => rmdirSync(dir), [...GONE, 'ENOTEMPTY', 'EEXIST']);
}

/** For clean-up, whose failure must neither hide an error nor spoil work that is done. */
export function tidyUp(clean: () => void): void {
  try {
    clean();
  } catch {
    // What is left over does no harm.
  }
}

function isRealFolder(path: string): boolean {
  return attempt(() => lstatSync(path))?.isDirectory() ?? false;
}

function attempt<T>(act: () => T, harmless = GONE): T | undefined {
  try {
    return retryWhileBusy(act);
  } catch (error) {
    if (harmless.includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}
