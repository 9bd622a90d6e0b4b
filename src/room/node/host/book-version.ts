import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lessonOf, statementOf } from '../../../book/node/texts';
import { type Files, hashFiles, mergeFiles } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { packKata } from '../../../kata/packed';
import { unlessMissing } from '../../../node/disk';
import { installDir } from '../../../node/install';

const PACKAGE_FILES = ['package.json', 'package-lock.json'];
/** The bundles that run the tests and write the pages. Styles and scripts are never kept. */
const BUNDLES = ['dist/cli/main.js', 'dist/jest/child.js', 'dist/types/child.js'];

/** Changes with anything that a kata's pages are made from. `seconds` is the limit for a run. */
export function versionOfPages(
  kata: Kata,
  katas: Kata[],
  seconds?: number,
  workbookDir = installDir,
): string {
  return JSON.stringify({
    node: process.version,
    workbook: hashFiles(readIfThere(workbookDir, [...BUNDLES, ...PACKAGE_FILES])),
    kata: hashFiles(filesOf(kata)),
    linkTargets: katas.map(outlineOf),
    seconds,
  });
}

/** A picture may lie anywhere in the kata's folder. */
function filesOf(kata: Kata): Files {
  const texts = [statementOf(kata, []), ...kata.steps.map((step) => lessonOf(step, []))];
  const pictures = texts.map(({ images }) => images);
  return mergeFiles(packKata(kata), readIfThere(kata.dir, PACKAGE_FILES), ...pictures);
}

function outlineOf({ dir, name, title, steps }: Kata): object {
  const phases = steps.flatMap((step) => step.phases.map((phase) => `${step.name}/${phase.name}`));
  return { dir, name, title, phases };
}

function readIfThere(dir: string, paths: string[]): Files {
  const files = new Map<string, Uint8Array>();
  for (const path of paths) {
    const bytes = unlessMissing(() => readFileSync(join(dir, path)));
    if (bytes) files.set(path, bytes);
  }
  return files;
}
