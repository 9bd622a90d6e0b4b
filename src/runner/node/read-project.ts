import { existsSync, lstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnored, MAIN_FOLDERS } from '../../common/paths';
import { type Candidate, type Project, toProject } from '../project';
import { readUnlessUnchanged } from './file-cache';
import { ancestors, listNames, unlessMissing } from '../../node/disk';

/** A file, or a link. What a link leads to is found too, and marked. */
export interface FoundFile {
  path: string;
  stats: Stats;
  isBehindLink: boolean;
}

/** Reads a folder as a Jest project, with the packages that are installed for it. */
export function readProject(dir: string, files: Iterable<Candidate> = walk(dir)): Project {
  const packages = installedPackages(dir);
  const { tests, source } = toProject(dir, files, packages);
  const installedAt = lastInstall(packages);
  return { tests: { ...tests, installedAt }, source: { ...source, installedAt } };
}

export function installedPackages(dir: string): string[] {
  return ancestors(dir)
    .map((folder) => join(folder, 'node_modules'))
    .filter((folder) => existsSync(folder));
}

/** An install adds to the folder, or rewrites the list that npm keeps there. */
function lastInstall(packages: string[]): number {
  const paths = packages.flatMap((folder) => [folder, join(folder, '.package-lock.json')]);
  return Math.max(0, ...paths.map((path) => unlessMissing(() => statSync(path))?.mtimeMs ?? 0));
}

/** The user's files under a folder, as a run sees them. */
export function* walk(dir: string): Generator<Candidate> {
  for (const { path, stats } of findFiles(dir)) {
    if (stats.isFile())
      yield { path, size: stats.size, read: () => readOrEmpty(join(dir, path), stats) };
  }
}

/** The one walk of a user's folder. It follows links, but not round in a circle. */
export function* findFiles(
  dir: string,
  prefix = '',
  above: string[] = [],
  isBehindLink = false,
): Generator<FoundFile> {
  const real = unlessMissing(() => realpathSync.native(dir));
  if (!real || above.includes(real)) return;
  for (const name of listNames(dir)) {
    const [path, file] = [prefix + name, join(dir, name)];
    // An editor that saves by rename can take a file away at any moment.
    const own = isIgnored(path) ? undefined : unlessMissing(() => lstatSync(file));
    if (!own) continue;
    const stats = own.isSymbolicLink() ? follow(file) : own;
    const isLink = own.isSymbolicLink() && !(stats?.isDirectory() && MAIN_FOLDERS.includes(path));
    if (isLink) yield { path, stats: own, isBehindLink };
    const isLinked = isBehindLink || isLink;
    if (stats?.isDirectory()) yield* findFiles(file, `${path}/`, [...above, real], isLinked);
    if (stats?.isFile()) yield { path, stats, isBehindLink: isLinked };
  }
}

function follow(link: string): Stats | undefined {
  return existsSync(link) ? unlessMissing(() => statSync(link)) : undefined;
}

export function readOrEmpty(file: string, stats: Stats): Buffer {
  return unlessMissing(() => readUnlessUnchanged(file, stats)) ?? Buffer.alloc(0);
}
