import { posix } from 'node:path';
import type { Files } from '../base/files';
import { loadLate } from '../base/install';
import { decode } from '../base/text';

/** All that is taken from a project's tsconfig.json. The rest may be too old for our compiler. */
export interface Settings {
  /** Undefined when the project has no tsconfig.json. */
  strictness?: Record<string, boolean>;
  /** As `paths` in tsconfig.json, with targets counted from the project's folder. */
  aliases: Record<string, string[]>;
}

interface Config {
  extends?: string | string[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
}

const STRICTNESS =
  /^(strict\w*|noImplicit\w+|noUncheckedIndexedAccess|useUnknownInCatchVariables|exactOptionalPropertyTypes)$/;

export function readSettings(files: Files): Settings {
  const main = ['tsconfig.json', 'jsconfig.json'].find((path) => files.has(path));
  if (!main) return { aliases: {} };

  // Before TypeScript 6, a tsconfig.json that does not say `strict` is not strict.
  const strictness: Record<string, boolean> = { strict: false };
  let baseUrl: string | undefined;
  let paths = { dir: '.', patterns: {} };
  for (const { dir, options } of readChain(files, main, [])) {
    for (const [name, value] of Object.entries(options)) {
      if (STRICTNESS.test(name) && typeof value === 'boolean') strictness[name] = value;
    }
    if (typeof options.baseUrl === 'string') baseUrl = posix.join(dir, options.baseUrl);
    if (options.paths) paths = { dir, patterns: options.paths };
  }

  const aliases: Settings['aliases'] = baseUrl ? { '*': [posix.join(baseUrl, '*')] } : {};
  for (const [pattern, targets] of Object.entries(paths.patterns)) {
    aliases[pattern] = [targets].flat().map((to) => posix.join(baseUrl ?? paths.dir, String(to)));
  }
  return { strictness, aliases };
}

type Link = { dir: string; options: NonNullable<Config['compilerOptions']> };

/** A config and those that it extends, in the order they apply. */
function readChain(files: Files, path: string, seen: string[]): Link[] {
  const bytes = files.get(path) ?? files.get(`${path}.json`);
  if (!bytes || seen.includes(path)) return [];
  const config = (parseLeniently(decode(bytes)) ?? {}) as Config;
  const dir = posix.dirname(path);
  const parents = [config.extends ?? []]
    .flat()
    .flatMap((parent) => readChain(files, posix.join(dir, String(parent)), [...seen, path]));
  return [...parents, { dir, options: config.compilerOptions ?? {} }];
}

/** A tsconfig.json may have comments and trailing commas. */
function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return (loadLate('jsonc-parser') as typeof import('jsonc-parser')).parse(text);
  }
}
