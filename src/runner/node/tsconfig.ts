// Reads a project's tsconfig.json and those that it extends, which may be in a package.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Side } from '../project';
import { isInside, unlessMissing, withSlashes } from '../../node/disk';
import { parseLeniently } from './lenient-json';

/** One config's options, and its folder as counted from the project's. */
export interface Layer {
  dir: string;
  options: Record<string, unknown>;
}

interface Config {
  extends?: string | string[];
  compilerOptions?: Layer['options'];
}

/** The configs in the order they apply. A project with no tsconfig.json has none. */
export function readLayers(side: Side): Layer[] {
  const main = ['tsconfig.json', 'jsconfig.json'].find((path) => side.files.has(path));
  return main ? readChain(side, [resolve(side.dir, main)], []) : [];
}

function readChain(side: Side, spellings: string[], seen: string[]): Layer[] {
  const file = spellings.find((spelling) => read(side, spelling));
  if (!file || seen.includes(file)) return [];
  const config: Config = parseLeniently(read(side, file));
  const parents = [config.extends ?? []]
    .flat()
    .flatMap((parent) => readChain(side, spellingsOf(String(parent), file), [...seen, file]));
  const dir = withSlashes(relative(side.dir, dirname(file)));
  return [...parents, { dir, options: config.compilerOptions ?? {} }];
}

function spellingsOf(name: string, from: string): string[] {
  const { resolve: find } = createRequire(from);
  const bases = name.startsWith('.') ? [dirname(from)] : (find.paths(name) ?? []);
  const plain = bases
    .map((base) => resolve(base, name))
    .flatMap((path) => [path, `${path}.json`, join(path, 'tsconfig.json')]);
  try {
    // A package may export its configs under other names.
    return [...plain, find(name)];
  } catch {
    return plain;
  }
}

/** The project's own files may be those of a commit, so only the others come from the disk. */
function read({ dir, files }: Side, file: string): Uint8Array | undefined {
  const path = withSlashes(relative(dir, file));
  if (isInside(dir, file) && !path.includes('node_modules/')) return files.get(path);
  return unlessMissing(() => (statSync(file).isFile() ? readFileSync(file) : undefined));
}
