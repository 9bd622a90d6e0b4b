// Finds imports as TypeScript does: `./a.js` may mean `./a.ts`, and path aliases apply.
import { statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { isInside, unlessMissing } from '../disk';
import { isProvided } from '../runner/provided';
import { current } from './current';

interface Options {
  basedir: string;
  defaultResolver(request: string, options: Options): string;
}

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.json', '/index.ts', '/index.js'];

export function sync(request: string, options: Options): string {
  const isOwn = isInside(current.request.dir, options.basedir);
  try {
    const own = isOwn ? findOwnFile(request, options.basedir) : undefined;
    return own ?? options.defaultResolver(request, options);
  } catch (error) {
    if (!isProvided(request)) throw error;
    return options.defaultResolver(request, { ...options, basedir: __dirname });
  }
}

export function findOwnFile(request: string, from: string): string | undefined {
  const isPath = request.startsWith('.') || isAbsolute(request);
  const targets = isPath
    ? [resolve(from, request)]
    : expandAlias(request).map((it) => current.fileAt(it));
  return targets.flatMap(spellings).find(isFile);
}

function expandAlias(request: string): string[] {
  const { aliases } = current.request.settings;
  const longestFirst = Object.entries(aliases).sort(([a], [b]) => b.length - a.length);
  return longestFirst.flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    if (end === undefined) return pattern === request ? targets : [];
    if (!request.startsWith(start) || !request.endsWith(end)) return [];
    const middle = request.slice(start.length, request.length - end.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
}

function spellings(path: string): string[] {
  const asTypeScript = path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  return [asTypeScript, ...ENDINGS.map((ending) => join(path + ending))];
}

function isFile(path: string): boolean {
  return unlessMissing(() => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? false;
}
