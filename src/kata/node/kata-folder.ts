// Every read of a kata comes through here, so that no link can lead out of it.
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../common/errors';
import type { Folder } from '../folder';
import { isInside, shortPath, unlessMissing } from '../../node/disk';
import { walk } from '../../runner/node/read-project';
import { findPackages } from './packages';

export function openKataFolder(dir: string): Folder {
  const root = realpathSync.native(dir);
  const folder = toFolder(root, root, []);
  return toFolder(root, root, findPackages(folder));
}

function toFolder(dir: string, root: string, packages: string[]): Folder {
  return {
    dir,
    root,
    packages,
    label: (path = '') => shortPath(join(dir, path)),
    subfolders: () => listFolders(dir).filter((name) => !name.startsWith('.')),
    at: (path) => toFolder(join(dir, path), root, packages),
    read: (path) => unlessMissing(() => readFileSync(checkInside(root, join(dir, path)))),
    *files() {
      for (const candidate of walk(dir)) {
        unlessMissing(() => checkInside(root, join(dir, candidate.path)));
        yield candidate;
      }
    },
  };
}

function listFolders(dir: string): string[] {
  const isFolder = (entry: Dirent): boolean | undefined =>
    (entry.isSymbolicLink()
      ? statSync(join(dir, entry.name), { throwIfNoEntry: false })
      : entry
    )?.isDirectory();
  const entries = unlessMissing(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  return entries
    .filter(isFolder)
    .map(({ name }) => name)
    .sort();
}

function checkInside(root: string, file: string): string {
  if (isInside(root, realpathSync.native(file))) return file;
  throw new KataError(
    `${shortPath(file)} leads outside the kata.`,
    'Put a copy of the file in the kata, and use that.',
  );
}
