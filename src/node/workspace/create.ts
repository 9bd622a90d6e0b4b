import { existsSync, lstatSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type BeginOptions, beginPractice } from '../../core/coach/begin';
import { KataError } from '../../core/errors';
import { type Files, filterFiles, mergeFiles, textFiles } from '../../core/files';
import type { Kata } from '../../core/kata/kata';
import { isInside, shortPath, writeFiles } from '../disk';
import { gitVersion } from '../git/repository';
import { installDir, packageDir } from '../install';
import { isBuiltIn } from '../kata/catalogue';
import { scaffold } from '../../core/scaffold';
import { removeFile } from '../remove';
import { isVacant } from '../vacant';
import { readWork } from './work-files';
import { isWorkspace, DiskWorkspace } from './workspace';

/** Makes a workspace for a kata, or for free practice, unless one is there. It replaces no file. */
export async function ensureWorkspace(
  dir: string,
  chooseKata: () => Kata | undefined,
  { open }: Pick<BeginOptions, 'open'> = {},
): Promise<DiskWorkspace> {
  if (!isWorkspace(dir)) checkVacant(dir);
  const workspace = new DiskWorkspace(dir);
  await workspace.locked(async () => {
    if (workspace.peek()) return;
    const kata = chooseKata();
    const { progress, files: given } = beginPractice(kata, {
      open,
      dirs: kata && dirsOf(kata, dir),
    });
    const files = mergeFiles(scaffold(kata?.name ?? 'free'), ignoreFiles(dir), given);
    writeFiles(
      dir,
      filterFiles(files, (path) => !existsSync(join(dir, path))),
    );
    workspace.begin(progress);
  });
  for (const folder of ['src', 'test']) mkdirSync(join(dir, folder), { recursive: true });
  linkPackages(dir);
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

/** Lets editors and plain Jest find the workbook's packages, wherever either folder has moved. */
export function linkPackages(dir: string): void {
  const [link, packages] = [join(dir, 'node_modules'), dirname(packageDir('jest'))];
  const found = lstatSync(link, { throwIfNoEntry: false });
  const isStale = found?.isSymbolicLink() && !existsSync(join(link, 'jest'));
  if (found && !isStale) return;
  try {
    removeFile(link);
    if (!isInside(dirname(packages), dir)) symlinkSync(packages, link, 'junction');
  } catch {
    // Some drives have no links. The runner needs none here, so practice goes on.
  }
}

function checkVacant(dir: string): void {
  // With no git there can be no history, and that is better said before anything is made.
  gitVersion();
  if (isVacant(dir, ['.kata'])) return;
  throw new KataError(
    `${shortPath(dir)} is not a workspace, and holds something else. Nothing was changed.`,
    'Run `kata start --workspace DIR` with a new or empty folder.',
  );
}

function ignoreFiles(dir: string): Files {
  // The workbook's own .gitignore knows only the default names.
  const needsHiding =
    isInside(installDir, dir) && !/^workspace(-[\w-]+)?$/.test(relative(installDir, dir));
  return textFiles({ '.kata/.gitignore': '*\n', ...(needsHiding && { '.gitignore': '*\n' }) });
}
