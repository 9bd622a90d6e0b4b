// The files of a kata that its commits would not hold otherwise.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../common/files';
import { phaseFiles } from '../../kata/changes';
import type { Kata } from '../../kata/kata';
import { isEditorFile } from '../../common/paths';
import { listNames, unlessMissing } from '../../node/disk';
import { isMainKata } from '../../kata/node/catalogue';
import { isTagsOwn } from './tag-project';

/** What is installed, is git's or the coach's, or may hold a secret. */
const NOT_THE_KATAS = /^(node_modules|\.git|\.kata.*|\.env.*|\.npmrc|\.\.)$|\\/i;
/** A folder with one of these is a repository, a workspace or a book that only lies there. */
const OTHER_PROJECT = ['.git', '.kata', 'kata-book.json'];
/** The main kata shares its folder with the workbook. */
const MAIN_KATA = ['KATA.md', 'steps'];

export function readStore(kata: Kata): Files {
  const inCommits = new Set(
    kata.steps.flatMap((step) => {
      const phases = step.phases.map((phase) => ({ name: phase.name, files: phaseFiles(phase) }));
      const code = phases.flatMap(({ name, files }) =>
        [...files.keys()].filter((path) => !isTagsOwn(path)).map((path) => `${name}/${path}`),
      );
      // A phase's own README.md takes the lesson's place in its commit.
      const lesson = phases.some(({ files }) => files.has('README.md')) ? [] : ['README.md'];
      return [...code, ...lesson].map((path) => `steps/${step.name}/${path}`);
    }),
  );
  const paths = (isMainKata(kata) ? MAIN_KATA : listNames(kata.dir)).flatMap((it) =>
    pathsAt(kata, it),
  );
  return new Map(
    paths.filter((path) => !inCommits.has(path)).map((path) => [path, kata.read(path)!]),
  );
}

export function belongsInStore(path: string): boolean {
  return !isEditorFile(path) && !path.split('/').some((name) => NOT_THE_KATAS.test(name));
}

/** It follows links, but not round in a circle. */
function pathsAt(kata: Kata, path: string, above = [kata.dir]): string[] {
  const place = join(kata.dir, path);
  const real = belongsInStore(path) && unlessMissing(() => realpathSync.native(place));
  if (!real || above.includes(real)) return [];
  if (!statSync(real).isDirectory()) return [path];
  if (OTHER_PROJECT.some((name) => existsSync(join(place, name)))) return [];
  return listNames(place).flatMap((name) => pathsAt(kata, `${path}/${name}`, [...above, real]));
}
