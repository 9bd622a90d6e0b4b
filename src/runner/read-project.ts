import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ancestors, listNames, unlessMissing } from '../base/files';
import { isIgnored } from './paths';
import { type Candidate, type Project, toProject } from './project';

/** Reads a folder as a Jest project, with the packages that are installed for it. */
export function readProject(dir: string): Project {
  const packages = installedPackages(dir);
  const { tests, source } = toProject(dir, walk(dir), packages);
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

/** The user's files under a folder. It follows links, but not round in a circle. */
export function* walk(dir: string, prefix = '', above: string[] = []): Generator<Candidate> {
  const real = unlessMissing(() => realpathSync.native(dir));
  if (!real || above.includes(real)) return;
  for (const name of listNames(dir)) {
    const [path, file] = [prefix + name, join(dir, name)];
    // An editor that saves by rename can take a file away at any moment.
    const stats = isIgnored(path) ? undefined : unlessMissing(() => statSync(file));
    if (stats?.isDirectory()) yield* walk(file, `${path}/`, [...above, real]);
    if (stats?.isFile()) yield { path, size: stats.size, read: () => readOrEmpty(file) };
  }
}

function readOrEmpty(file: string): Buffer {
  return unlessMissing(() => readFileSync(file)) ?? Buffer.alloc(0);
}
