import { sha256 } from '@noble/hashes/sha2';
import { type GitObject, toObject } from '../objects';
import type { FileMode } from '../../common/tree';
import { git, gitText, type Repository } from './git';
import { GitError } from './git-error';

export interface Commit {
  id: string;
  /** When it was authored, in seconds since 1970. */
  time: number;
  committerEmail: string;
  message: string;
}

export interface TreeEntry {
  path: string;
  mode: FileMode;
  id: string;
  size: number;
}

const SUBMODULE = '160000 commit';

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
  const isFile = (record: string): boolean => record !== '' && !record.startsWith(SUBMODULE);
  return records.filter(isFile).map((record) => {
    const [, mode, id = '', size, path] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(record) ?? [];
    // git lists a file that it cannot read with the size "BAD", and reports success.
    if (!path) throw damaged(repository, `its copy of ${record.slice(record.indexOf('\t') + 1)}`);
    return { path, mode: mode as FileMode, id, size: Number(size) };
  });
}

export function readBlobs(repository: Repository, ids: string[]): Buffer[] {
  return readObjects(repository, ids).map(({ body }) => body);
}

/** Reads many objects with one git process, and checks each against its id, which git does not. */
export function readObjects(
  repository: Repository,
  ids: string[],
): (GitObject & { body: Buffer })[] {
  if (ids.length === 0) return [];
  const output = git(repository, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf('\n', offset) + 1;
    const [, type = '', size] = output.toString('utf8', offset, start).split(' ');
    const body = output.subarray(start, start + Number(size));
    const hash = id.length === 40 ? undefined : sha256;
    const object = toObject(type, body, hash);
    if (object.id !== id) throw damaged(repository, `the object ${id}`);
    offset = start + body.length + 1;
    return { ...object, body };
  });
}

function damaged({ dir }: Repository, what: string): GitError {
  return new GitError(
    `git cannot read ${what} in ${dir}.`,
    'Run `git fsck` there to see what is damaged.',
  );
}
