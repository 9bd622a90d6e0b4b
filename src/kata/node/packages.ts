// The packages that a kata lists in a package.json of its own, and has installed in its folder.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import { readFolder } from '../contents';
import type { Folder } from '../folder';
import type * as Syntax from '../../runner/syntax';
import { isProvided } from '../../runner/shared/provided';
import { shortPath } from '../../node/disk';
import { installDir } from '../../node/install';
import { installedPackages } from '../../runner/node/read-project';
import { readManifest } from '../../runner/node/manifest';

/** Version ranges by name. */
export type Packages = Record<string, string>;

/** The main kata shares its folder with the workbook, whose packages are not the kata's. */
export function declaredPackages(kata: Folder): Packages {
  const isMain = kata.root === realpathSync.native(installDir);
  return listedIn(isMain ? undefined : kata.read('package.json'));
}

export function listedIn(manifest?: Uint8Array): Packages {
  const { dependencies, devDependencies } = readManifest(
    new Map(manifest && [['package.json', manifest]]),
  );
  return { ...devDependencies, ...dependencies };
}

/** A package manager may have put them in a folder further up. */
export function findPackages(kata: Folder): string[] {
  if (kata.root === realpathSync.native(installDir)) return [];
  const names = Object.keys(declaredPackages(kata));
  return installedPackages(kata.root).filter(
    (folder) =>
      folder === join(kata.root, 'node_modules') ||
      names.some((name) => existsSync(join(folder, name))),
  );
}

/** Only those that the code imports count: a package.json may list the author's tools too. */
export function checkInstalled(kata: Folder): void {
  const absent = notInstalled(declaredPackages(kata), kata.packages ?? []);
  if (absent.length === 0) return;
  refuseMissing(importedBy([readFolder(kata, '.')], absent), kata.root);
}

export function notInstalled(packages: Packages, folders: string[]): string[] {
  return Object.keys(packages).filter((name) => !folders.some((it) => existsSync(join(it, name))));
}

export function refuseMissing(names: string[], dir: string): void {
  if (names.length === 0) return;
  throw new KataError(
    `the code in ${shortPath(dir)} needs ${names.join(', ')}, which ${names.length > 1 ? 'are' : 'is'} not installed.`,
    `Run \`npm install\` in ${shortPath(dir)}, then try again.`,
  );
}

/** Those of the packages that this code imports, or gets types from. */
export function importedBy(code: Files[], names: string[]): string[] {
  const imported = importedPackages(code);
  const types = imported.map((name) => `@types/${name.replace(/^@(.*)\//, '$1__')}`);
  return names.filter((name) => imported.includes(name) || types.includes(name));
}

function importedPackages(code: Files[]): string[] {
  // Every command reads a kata, and few need the parser, which is slow to load.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { importedModules, syntaxAt } = require('../../runner/syntax') as typeof Syntax;
  return code
    .flatMap((files) => [...files.keys()].flatMap((path) => importedModules(syntaxAt(files, path))))
    .filter((request) => !isProvided(request))
    .map((request) => /^(@[^/]+\/)?[^/]*/.exec(request)![0]);
}
