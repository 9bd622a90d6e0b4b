// Reads the learner's files: all that a run reads, exactly as they are on disk.
import { lstatSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { type Candidate, withoutExcess } from '../../runner/project';
import { LINK, type Tree, type TreeFile } from '../../common/tree';
import { unlessMissing } from '../../node/disk';
import { readUnlessUnchanged } from '../../runner/node/file-cache';
import { findFiles, readOrEmpty } from '../../runner/node/read-project';

/** One reading, in two shapes: a run follows links, and the history keeps them as links. */
interface Reading {
  candidates: Candidate[];
  tree: Tree;
}

export function readWork(dir: string): Tree {
  return readWorkForRun(dir).tree;
}

export function readWorkForRun(dir: string): Reading {
  const found = [...findFiles(dir)];
  const files = found.filter(({ stats }) => stats.isFile());
  const kept = [...withoutExcess(files.map((file) => ({ ...file, size: file.stats.size })))];
  const links = found.filter(({ stats }) => stats.isSymbolicLink());

  const tree = new Map<string, TreeFile>();
  for (const { path, stats, isBehindLink } of [...kept, ...links]) {
    const file = isBehindLink ? undefined : readFile(join(dir, path), stats);
    if (file) tree.set(path, file);
  }
  const candidates = kept.flatMap(({ path, size, stats, isBehindLink }) => {
    if (isBehindLink) return [{ path, size, read: () => readOrEmpty(join(dir, path), stats) }];
    const bytes = tree.get(path)?.bytes;
    return bytes ? [{ path, size: bytes.length, read: () => bytes }] : [];
  });
  return { candidates, tree };
}

/** A file or a link. Undefined for a folder, or for nothing. With `found`, a file that is known is not read again. */
export function readFile(path: string, found?: Stats): TreeFile | undefined {
  return unlessMissing(() => {
    const stats = found ?? lstatSync(path);
    if (stats.isSymbolicLink()) return { mode: LINK, bytes: readlinkSync(path, 'buffer') };
    if (!stats.isFile()) return undefined;
    const mode = stats.mode & 0o100 ? '100755' : '100644';
    const bytes = found ? readUnlessUnchanged(path, found) : readFileSync(path);
    return { mode, permissions: stats.mode & 0o777, bytes };
  });
}
