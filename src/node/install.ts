import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { KataError } from '../common/errors';

/** The folder that holds the workbook's own package.json: two up from here, and from each bundle. */
export const installDir: string = join(__dirname, '..', '..');

/** Loads a package only when it is needed, which keeps the quick commands quick. */
export const loadLate: (name: string) => unknown = createRequire(__filename);

interface Manifest {
  version: string;
  engines: { node: string };
  dependencies: Record<string, string>;
}

export function readOwnManifest(): Manifest {
  return JSON.parse(readFileSync(join(installDir, 'package.json'), 'utf8')) as Manifest;
}

/** Where a dependency is installed, which differs between a clone and a package. */
export function packageDir(name: string): string {
  const places = (require.resolve.paths(name) ?? []).map((folder) => join(folder, name));
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new KataError(`the package ${name} is not installed.`, `Run \`npm ci\` in ${installDir}.`);
}
