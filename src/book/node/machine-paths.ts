import { realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Folder } from '../../kata/folder';
import type { Verdict } from '../../runner/verdict';
import { unlessMissing, withSlashes } from '../../node/disk';
import { installDir, packageDir } from '../../node/install';

/** A test may print any path or fail with one, and a book is published. */
export function withoutMachinePaths(verdict: Verdict, kata: Folder): Verdict {
  const standIns = listStandIns(kata);
  const clean = (text: string): string =>
    standIns.reduce(
      (rest, [path, standIn]) => rest.replace(wholePath(path), standIn),
      stripVTControlCharacters(text),
    );
  return {
    ...verdict,
    tests: verdict.tests.map((it) => ({ ...it, name: clean(it.name), message: clean(it.message) })),
    problems: verdict.problems.map((it) => ({ ...it, message: clean(it.message) })),
    output: clean(verdict.output),
  };
}

/** Longest first, because one folder may hold another. */
function listStandIns({ root }: Folder): [string, string][] {
  const places: [string, string][] = [
    [root, '<kata>'],
    [installDir, '<workbook>'],
    [dirname(packageDir('jest')), 'node_modules'],
    [process.execPath, 'node'],
    [tmpdir(), '<temp>'],
    [homedir(), '<home>'],
  ];
  return places
    .filter(([path]) => dirname(path) !== path)
    .flatMap(([path, standIn]) => spellings(path).map((it): [string, string] => [it, standIn]))
    .sort(([a], [b]) => b.length - a.length);
}

function spellings(path: string): string[] {
  const real = unlessMissing(() => realpathSync.native(path)) ?? path;
  return [path, real].flatMap((it) => [it, withSlashes(it), it.replaceAll('\\', '\\\\')]);
}

function wholePath(path: string): RegExp {
  const escaped = path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?<![\\w>])${escaped}(?![\\w-])`, 'g');
}
