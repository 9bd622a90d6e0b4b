import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KataError } from '../base/errors';
import { ancestors, isInside, listNames } from '../base/files';
import { installDir } from '../base/install';
import type { Folder, Kata } from './kata';
import { readKata, readKataSettings } from './read-kata';
import type { KataSettings } from './schema';

/** The workbook's own katas, in the suggested order. */
export function listKatas(): (KataSettings & Folder)[] {
  const further = listNames(join(installDir, 'katas')).map((name) =>
    join(installDir, 'katas', name),
  );
  const katas = [installDir, ...further].filter(isKataFolder).map(readKataSettings);
  return katas.sort((a, b) => a.order - b.order);
}

/** Finds a kata by its name or its folder. With neither, the one at the top of the workbook. */
export function findKata(wanted?: string): Kata {
  if (wanted === undefined) return readKata(installDir);
  const katas = listKatas();
  const named = katas.find(({ name }) => name === wanted.toLowerCase());
  if (named) return readKata(named.dir);
  if (existsSync(join(wanted, 'steps'))) return readKata(resolve(wanted));
  throw new KataError(
    `no kata "${wanted}": it is not a folder with steps/ in it, nor one of ${katas.map(({ name }) => name).join(', ')}.`,
    'Run `kata list` to see them, or `kata new NAME` to make one.',
  );
}

/** The kata whose steps/ folder holds `dir`. */
export function kataAround(dir: string): Kata | undefined {
  const root = ancestors(dir).find((it) => isKataFolder(it) && isInside(join(it, 'steps'), dir));
  return root === undefined ? undefined : readKata(root);
}

export function isMainKata({ dir }: Folder): boolean {
  return dir === realpathSync(installDir);
}

export function isBuiltIn(kata: Folder): boolean {
  return listKatas().some(({ dir }) => dir === kata.dir);
}

function isKataFolder(dir: string): boolean {
  return existsSync(join(dir, 'steps', 'kata.json'));
}
