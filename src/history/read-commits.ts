import { git, gitText, type Repository } from './git';
import { GitError } from './git-error';
import type { Mode, Tree } from './write-commits';

export interface Commit {
  id: string;
  /** When it was authored, in seconds since 1970. */
  time: number;
  committerEmail: string;
  message: string;
}

export interface TreeEntry {
  path: string;
  mode: Mode;
  id: string;
  size: number;
}

/** First-parent commits, oldest first. With `most`, only that many of the newest. */
export function readLog(repository: Repository, range: string, most?: number): Commit[] {
  const limit = most === undefined ? [] : [`--max-count=${most}`];
  const options = ['--first-parent', '--reverse', '-z', '--format=%H%n%at%n%ce%n%B', ...limit];
  const records = gitText(repository, ['log', ...options, '--end-of-options', range, '--']);
  return records
    .split('\0')
    .filter(Boolean)
    .map((record) => {
      const [id = '', time, committerEmail = '', ...message] = record.split('\n');
      return { id, time: Number(time), committerEmail, message: message.join('\n') };
    });
}

/** The files of a commit. From a folder inside a work tree, those under that folder. */
export function listTree(repository: Repository, commit: string): TreeEntry[] {
  const records = gitText(repository, ['ls-tree', '-r', '-l', '-z', commit]).split('\0');
  return records.flatMap((record) => {
    const [, mode, id = '', size, path] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(record) ?? [];
    return path ? [{ path, mode: mode as Mode, id, size: Number(size) }] : [];
  });
}

/** Reads many files with one git process. */
export function readBlobs(repository: Repository, ids: string[]): Buffer[] {
  if (ids.length === 0) return [];
  const output = git(repository, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('utf8', offset, start).split(' ')[2]);
    if (Number.isNaN(size)) {
      throw new GitError(
        `git has lost the file ${id} in ${repository.dir}.`,
        'Run `git fsck` there.',
      );
    }
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}

export function readTree(repository: Repository, commit: string): Tree {
  const entries = listTree(repository, commit);
  const blobs = readBlobs(
    repository,
    entries.map(({ id }) => id),
  );
  return new Map(entries.map(({ path, mode }, index) => [path, { mode, bytes: blobs[index]! }]));
}
