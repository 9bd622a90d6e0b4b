import { existsSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type BeginOptions, beginPractice } from '../begin';
import { KataError } from '../../common/errors';
import { type Files, filterFiles } from '../../common/files';
import type { Kata } from '../../kata/kata';
import { scaffold } from '../../runner/scaffold';
import { shortPath, writeFiles } from '../../node/disk';
import { gitVersion } from '../../git/node/repository';
import { isBuiltIn } from '../../kata/node/catalogue';
import { isVacant } from '../../node/vacant';
import { checkAdoptable, isAdopted, markAdopted } from './adopt';
import { linkWorkbook } from './link-workbook';
import { refuseIfStashed } from './missing-history';
import { hasOwnRepository, makeRepository } from './own-repository';
import { hasPlace, PLACE_FILE, writePlace } from './place-file';
import { readWork } from './work-files';
import { isWorkspace, DiskWorkspace } from './workspace';

interface CreateOptions extends Pick<BeginOptions, 'open'> {
  /** Set to take a folder that holds code already. */
  adopt?: boolean;
}

/** Makes a workspace for a kata, or for free practice, unless one is there. It replaces no file. */
export async function ensureWorkspace(
  dir: string,
  chooseKata: () => Kata | undefined,
  { open, adopt }: CreateOptions = {},
): Promise<DiskWorkspace> {
  refuseIfStashed(dir);
  if (!isWorkspace(dir)) claim(dir, adopt);
  const workspace = new DiskWorkspace(dir);
  await workspace.locked(async () => {
    if (workspace.peek()) return addPlace(workspace);
    checkNoPlace(dir);
    const kata = chooseKata();
    const { progress, files } = beginPractice(kata, { open, dirs: kata && dirsOf(kata, dir) });
    addMissing(dir, files);
    if (!isAdopted(dir)) {
      addMissing(dir, scaffold(kata?.name ?? 'free'));
      makeRepository(dir);
      writePlace(dir, progress);
    }
    workspace.begin(progress);
  });
  for (const folder of isAdopted(dir) ? [] : ['src', 'test'])
    mkdirSync(join(dir, folder), { recursive: true });
  linkWorkbook(dir);
  return workspace;
}

/** Notes where the workspace's kata is now, which matters when a teacher's folder has moved. */
export function rememberKata(workspace: DiskWorkspace, kata: Kata): Promise<void> {
  return workspace.locked(async () => {
    const state = await workspace.load();
    const progress = {
      ...state.progress,
      kata: { name: kata.name, dirs: dirsOf(kata, workspace.dir) },
    };
    if (isDeepStrictEqual(progress, state.progress)) return;
    await workspace.record(
      state,
      { event: 'note', stepNumber: null, progress },
      readWork(workspace.dir),
    );
  });
}

function dirsOf(kata: Kata, workspaceDir: string): string[] {
  // One path survives moving the workspace, the other moving both folders together.
  return isBuiltIn(kata) ? [] : [kata.dir, relative(workspaceDir, kata.dir)];
}

function claim(dir: string, adopt?: boolean): void {
  // With no git there can be no history, and that is better said before anything is made.
  gitVersion();
  if (adopt) {
    checkAdoptable(dir);
    markAdopted(dir);
  } else if (!isVacant(dir, ['.kata', '.git'])) {
    throw new KataError(
      `${shortPath(dir)} is not a workspace, and holds something else. Nothing was changed.`,
      'Run `kata start --workspace DIR` with a new or empty folder, or add --adopt to practise on the code that is there.',
    );
  }
}

/** An older workspace, or one from the practice page, gets its place once it is made a repository. */
function addPlace(workspace: DiskWorkspace): void {
  const { dir } = workspace;
  if (hasOwnRepository(dir) && !hasPlace(dir) && !isAdopted(dir))
    writePlace(dir, workspace.peek()!);
}

/** To begin anew over a place that cannot be read would lose it. */
function checkNoPlace(dir: string): void {
  if (!hasPlace(dir)) return;
  throw new KataError(
    `${shortPath(join(dir, PLACE_FILE))} is damaged, so your step is not known.`,
    'Get an earlier one back with git. Or delete it, and run `kata start` to begin at the first step with your code as it is.',
  );
}

function addMissing(dir: string, files: Files): void {
  writeFiles(
    dir,
    filterFiles(files, (path) => !existsSync(join(dir, path))),
  );
}
