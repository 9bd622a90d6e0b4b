import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KataError } from '../../common/errors';
import type { Kata } from '../kata';
import { parseKata, parseKataSettings } from '../parse-kata';
import type { KataSettings } from '../schema';
import type { Folder } from '../folder';
import { ancestors, isInside, listNames } from '../../node/disk';
import { installDir } from '../../node/install';
import { openKataFolder } from './kata-folder';
import { checkInstalled } from './packages';

/** The workbook's own katas, in the suggested order. */
export function listKatas(): (KataSettings & Folder)[] {
  return builtInFolders()
    .map(readKataSettings)
    .sort((a, b) => a.order - b.order);
}

/** Finds a kata by its name or its folder. With neither, the one at the top of the workbook. */
export function findKata(wanted?: string): Kata {
  if (wanted === undefined) return readKata(installDir);
  const named = builtInFolders().find((dir) => readKataSettings(dir).name === wanted.toLowerCase());
  if (named) return readKata(named);
  if (existsSync(join(wanted, 'steps'))) return readKata(resolve(wanted));
  throw new KataError(
    `no kata "${wanted}": it is not a folder with steps/ in it, nor one of ${listKatas()
      .map(({ name }) => name)
      .join(', ')}.`,
    'Run `kata list` to see them, or `kata new NAME` to make one.',
  );
}

/** The kata whose steps/ folder holds `dir`. */
export function kataAround(dir: string): Kata | undefined {
  const root = ancestors(dir).find((it) => isKataFolder(it) && isInside(join(it, 'steps'), dir));
  return root === undefined ? undefined : readKata(root);
}

export function isMainKata({ dir }: Folder): boolean {
  return dir === realpathSync.native(installDir);
}

export function isBuiltIn(kata: Folder): boolean {
  return listKatas().some(({ dir }) => dir === kata.dir);
}

function readKata(dir: string): Kata {
  const kata = parseKata(openKataFolder(dir));
  checkInstalled(kata);
  return kata;
}

function readKataSettings(dir: string): KataSettings & Folder {
  return parseKataSettings(openKataFolder(dir));
}

function builtInFolders(): string[] {
  const further = listNames(join(installDir, 'katas')).map((name) =>
    join(installDir, 'katas', name),
  );
  return [installDir, ...further].filter(isKataFolder);
}

function isKataFolder(dir: string): boolean {
  return existsSync(join(dir, 'steps', 'kata.json'));
}
