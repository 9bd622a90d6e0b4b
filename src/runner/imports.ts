// Which tests a file can touch, told by the imports in the text. It is quick enough for every save
// in a large project. It cannot see a file that is read from the disk, or imported by a computed name.
import { dirname, join } from 'pathe';
import { type Files, textAt } from '../common/files';
import { isConfig, isScript, isTest, nameOf, withoutEnding } from '../common/paths';
import { decode } from '../common/text';

const IMPORTED = /\b(?:from|import|require|\w*[mM]ock|\w+Actual)\s*\(?\s*['"`]([^'"`\n?]+)/g;
const SET_UP = /\b(?:setupFiles\w*|globalSetup)\W*?:\s*(?:\[[^\]]*\]|.*)/g;
const COMPONENT = /\.(vue|svelte|astro|mdx)$/;
const SETTINGS =
  /^(package|[jt]sconfig[^/]*)\.json$|(^|\/)(vite|vitest|jest)\.([\w-]+\.)?(config|workspace)\./;
const SNAPSHOT = /__snapshots__\/(.*)\.snap$/;

const namesByFile = new WeakMap<Uint8Array, string[]>();
const keysByFile = new WeakMap<Uint8Array, { path: string; keys: string[] }>();

export function importsOf(script: Uint8Array): string[] {
  if (!namesByFile.has(script))
    namesByFile.set(
      script,
      [...decode(script).matchAll(IMPORTED)].map(([, name]) => name!),
    );
  return namesByFile.get(script)!;
}

/** Settings and set-up files touch every test. */
export function testsTouchedBy(paths: string[], files: Files): string[] | 'all' {
  const touched = withImporters(
    paths.map((path) => path.replace(SNAPSHOT, '$1')),
    files,
  );
  const setUp = [...files.keys()]
    .filter(isSettings)
    .flatMap((path) => textAt(files, path).match(SET_UP) ?? [])
    .join();
  const isShared = (path: string): boolean =>
    isSettings(path) || setUp.includes(withoutEnding(path));
  if (touched.some(isShared)) return 'all';
  return touched.filter((path) => isTest(path) && files.has(path)).sort();
}

export function isSettings(path: string): boolean {
  return isConfig(path) || SETTINGS.test(path);
}

function withImporters(paths: string[], files: Files): string[] {
  const importers = new Map<string, string[]>();
  for (const [path, bytes] of files) {
    for (const key of keysImportedBy(path, bytes)) {
      if (!importers.has(key)) importers.set(key, []);
      importers.get(key)!.push(path);
    }
  }
  // A set's loop also visits what is added on the way.
  const found = new Set(paths);
  for (const path of found)
    for (const key of keysOf(path)) importers.get(key)?.forEach((it) => found.add(it));
  return [...found];
}

/** An alias could stand for any folder, so an import that is not relative goes by its last name alone. */
function keysImportedBy(path: string, bytes: Uint8Array): string[] {
  if (keysByFile.get(bytes)?.path !== path) {
    const keys = (isScript(path) || COMPONENT.test(path) ? importsOf(bytes) : []).map((name) =>
      name.startsWith('.')
        ? withoutEnding(join(dirname(path), name)).replace(/\/$/, '')
        : byLastName(name),
    );
    keysByFile.set(bytes, { path, keys });
  }
  return keysByFile.get(bytes)!.keys;
}

function keysOf(path: string): string[] {
  const name = withoutEnding(path).replace('__mocks__/', '');
  const names = nameOf(name) === 'index' ? [name, dirname(name)] : [name];
  return [...names, ...names.map(byLastName)];
}

function byLastName(name: string): string {
  return `*/${withoutEnding(nameOf(name)).replace(/^[@~#$]/, '')}`;
}
