import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isEditorFile, isIgnored, MAIN_FOLDERS } from '../../common/paths';
import { differingPaths, foldersOf, type Tree } from '../../common/tree';
import { listNames, unlessMissing } from '../../node/disk';
import { removeIfEmpty, tidyUp } from '../../node/remove';
import { ASIDE, release, swapFile } from './swap-file';

/**
 * Turns the files of `from` into those of `to`, and returns the paths that it did this for. A file
 * that no longer is as `from` has it stays. So this is safe to run again after it was cut short.
 */
export function replaceWork(dir: string, from: Tree, to: Tree): string[] {
  const paths = differingPaths(from, to).filter((path) => !isEditorFile(path));
  // Removals go first: a new file may need the name of a folder, or the same name in another case.
  const [removals, writes] = [paths.filter((it) => !to.has(it)), paths.filter((it) => to.has(it))];
  const done: string[] = [];
  for (const path of [...removals, ...writes]) {
    if (foldersOf(path).some((folder) => leadsElsewhere(dir, folder))) continue;
    if (swapFile(join(dir, path), from.get(path), to.get(path))) done.push(path);
    if (!to.has(path)) tidyUp(() => removeEmptyFolders(dir, path));
  }
  return done;
}

/** For a move that cannot be finished: puts back each file that it had set aside. */
export function putBackAll(dir: string, folder = ''): void {
  for (const name of listNames(join(dir, folder, ASIDE))) release(join(dir, folder, name));
  const entries = unlessMissing(() => readdirSync(join(dir, folder), { withFileTypes: true }));
  for (const entry of entries ?? []) {
    const path = folder + entry.name;
    const isOwn = entry.isDirectory() || MAIN_FOLDERS.includes(path);
    if (isOwn && !isIgnored(path)) putBackAll(dir, `${path}/`);
  }
}

function leadsElsewhere(dir: string, folder: string): boolean {
  if (MAIN_FOLDERS.includes(folder)) return false;
  return unlessMissing(() => lstatSync(join(dir, folder)))?.isSymbolicLink() ?? false;
}

function removeEmptyFolders(dir: string, path: string): void {
  for (const folder of foldersOf(path)) {
    if (!MAIN_FOLDERS.includes(folder)) removeIfEmpty(join(dir, folder));
  }
}
