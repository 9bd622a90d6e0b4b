// Finds imports as TypeScript does, with the project's path aliases.
import { statSync } from 'node:fs';
import { isAbsolute, normalize, resolve } from 'node:path';
import { spellings } from '../../shared/jest/spellings';
import { isInside, unlessMissing } from '../../../node/disk';
import { isProvided } from '../../shared/provided';
import { current } from './current';

interface Options {
  basedir: string;
  defaultResolver(request: string, options: Options): string;
}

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
  return targets
    .flatMap(spellings)
    .map((path) => normalize(path))
    .find(isFile);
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

function isFile(path: string): boolean {
  return unlessMissing(() => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? false;
}
