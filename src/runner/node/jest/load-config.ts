// Runs a project's config files outside Jest's sandbox, with our compiler, anew each time.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { isInside } from '../../../node/disk';
import { loadLate } from '../../../node/install';
import { parseLeniently } from '../lenient-json';
import { isProvided } from '../../shared/provided';
import { current } from './current';
import { findOwnFile } from './resolver';
import { watchModule } from './shared-state';
import transformer from './transformer';

const transpiled = new Map<string, string>();

/** What a file exports by default. */
export function loadDefault(file: string): unknown {
  const exported = load(file, new Map());
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}

function load(file: string, loaded: Map<string, { exports: unknown }>): unknown {
  if (loaded.has(file)) return loaded.get(file)!.exports;
  const bytes = readFileSync(file);
  if (file.endsWith('.json')) return parseLeniently(bytes);
  const module = { exports: {}, filename: file, path: dirname(file) };
  loaded.set(file, module);
  const require = (name: string): unknown => {
    const own = isBuiltin(name) ? undefined : findOwnFile(name, module.path);
    return own && isInside(current.request.dir, own) ? load(own, loaded) : loadOther(name, file);
  };
  const scope = {
    module,
    exports: module.exports,
    require: Object.assign(require, { resolve: createRequire(file).resolve }),
    __filename: file,
    __dirname: module.path,
  };
  compileFunction(toCode(String(bytes), file), Object.keys(scope))(...Object.values(scope));
  return module.exports;
}

function toCode(text: string, file: string): string {
  const key = transformer.getCacheKey(text, file);
  if (!transpiled.has(key)) transpiled.set(key, transformer.process(text, file).code);
  return transpiled.get(key)!;
}

function loadOther(name: string, from: string): unknown {
  if (isProvided(name) || /^ts-jest(\/|$)/.test(name)) return loadLate(name);
  const found = createRequire(from)(name) as object;
  // Node keeps a package that it has loaded, and another project may have another of that name.
  if (isBuiltin(name)) watchModule(name, found);
  else current.isSpent = true;
  return found;
}
