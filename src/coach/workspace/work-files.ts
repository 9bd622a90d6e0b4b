// The learner's files on disk, exactly as they are.
import {
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { listNames, unlessMissing } from '../../base/files';
import type { Tree } from '../../history/write-commits';

type File = NonNullable<ReturnType<Tree['get']>>;

const WORK_FOLDERS = ['src', 'test', 'tests', '__tests__'];
/** Never saved, and so never touched. */
const LEFT_ALONE = /^(\.git|node_modules)$/i;

export function readWork(dir: string): Tree {
  return new Map(WORK_FOLDERS.flatMap((folder) => readUnder(dir, folder)));
}

/**
 * Turns the files of `from` into those of `to`. A file that no longer is as `from` has it was saved
 * in the meantime, and stays. So this is safe to run again after it was cut short.
 */
export function replaceWork(dir: string, from: Tree, to: Tree): void {
  for (const [path, file] of from) {
    if (!to.has(path) && isSame(readFile(dir, path), file)) remove(dir, path);
  }
  for (const [path, file] of to) {
    const now = readFile(dir, path);
    if (!isSame(now, file) && (!now || isSame(now, from.get(path)))) write(join(dir, path), file);
  }
}

export function isSameTree(a: Tree, b: Tree): boolean {
  return a.size === b.size && [...a].every(([path, file]) => isSame(file, b.get(path)));
}

function readUnder(dir: string, folder: string): [string, File][] {
  const paths = listNames(join(dir, folder))
    .filter((name) => !LEFT_ALONE.test(name))
    .map((name) => `${folder}/${name}`);
  return paths.flatMap((path) => {
    const file = readFile(dir, path);
    return file ? [[path, file]] : readUnder(dir, path);
  });
}

function readFile(dir: string, path: string): File | undefined {
  const full = join(dir, path);
  return unlessMissing(() => {
    const stats = lstatSync(full);
    if (stats.isSymbolicLink()) return { mode: '120000', bytes: readlinkSync(full, 'buffer') };
    if (!stats.isFile()) return undefined;
    return { mode: stats.mode & 0o100 ? '100755' : '100644', bytes: readFileSync(full) };
  });
}

function isSame(a?: File, b?: File): boolean {
  return a !== undefined && a.mode === b?.mode && a.bytes.equals(b.bytes);
}

function remove(dir: string, path: string): void {
  rmSync(join(dir, path));
  for (let folder = posix.dirname(path); folder.includes('/'); folder = posix.dirname(folder)) {
    if (listNames(join(dir, folder)).length === 0) rmdirSync(join(dir, folder));
  }
}

function write(path: string, { mode, bytes }: File): void {
  const draft = join(dirname(path), `.${basename(path)}.draft`);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(draft, { force: true });
  if (mode === '120000') symlinkSync(bytes, draft);
  else writeFileSync(draft, bytes, { mode: mode === '100755' ? 0o777 : 0o666 });
  // An empty folder may have taken the file's name. One that holds something makes this fail.
  if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) rmdirSync(path);
  renameSync(draft, path);
}
