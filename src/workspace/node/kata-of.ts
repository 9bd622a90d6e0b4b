import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Progress } from '../progress';
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import { parseKataLazily, parseKataSettings } from '../../kata/parse-kata';
import { installDir } from '../../node/install';
import { findKata, listKatas } from '../../kata/node/catalogue';
import { openKataFolder } from '../../kata/node/kata-folder';
import { PLACE_FILE } from './place-file';

/** The kata that a workspace is for. Free practice has none. */
export function kataOf({ kata }: Progress, workspaceDir: string): Kata | undefined {
  if (!kata) return undefined;
  if (kata.dirs.length === 0) return findBuiltIn(kata.name);
  const found = findOwnKata(kata, workspaceDir);
  if (found) return findKata(found);
  // A clone has only a guess, where a workspace that has seen its kata has two paths.
  const lack = kata.dirs.length > 1 ? 'is no longer' : "is not the workbook's, and is not";
  throw new KataError(
    `the kata ${kata.name} ${lack} at ${resolve(workspaceDir, kata.dirs[0]!)}.`,
    'Run `kata start --kata DIR` with its new place.',
  );
}

/** As `kataOf`, for `kata status`, which needs one step of it and must be quick. */
export function glanceAtKata(progress: Progress, workspaceDir: string): Kata | undefined {
  const { kata } = progress;
  if (!kata || kata.dirs.length > 0) return kataOf(progress, workspaceDir);
  const main = parseKataSettings(openKataFolder(installDir));
  const found = main.name === kata.name ? main : listKatas().find(({ name }) => name === kata.name);
  return found ? parseKataLazily(found) : kataOf(progress, workspaceDir);
}

/** The folder of a kata that is not the workbook's, if it is still there. */
export function findOwnKata(
  { dirs }: { dirs: string[] },
  workspaceDir: string,
): string | undefined {
  return dirs
    .map((dir) => resolve(workspaceDir, dir))
    .find((dir) => existsSync(join(dir, 'steps')));
}

function findBuiltIn(name: string): Kata {
  try {
    return findKata(name);
  } catch (error) {
    if (listKatas().some((kata) => kata.name === name)) throw error;
    throw new KataError(
      `this workspace is for the kata "${name}", which the workbook does not have.`,
      `Check that name in ${PLACE_FILE} against \`kata list\`, or update the workbook.`,
    );
  }
}
