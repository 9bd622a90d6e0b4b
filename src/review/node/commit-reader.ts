import { posix } from 'node:path';
import { KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import { limits } from '../../runner/limits';
import { isIgnored } from '../../common/paths';
import { isWithin } from '../../runner/part';
import { type Project, toProject } from '../../runner/project';
import type { Repository } from '../../git/node/git';
import { listTree, readBlobs, type TreeEntry } from '../../git/node/read-commits';

export const MOST_COMMITS = 5000;

export function checkLength(commits: unknown[]): void {
  if (commits.length <= MOST_COMMITS) return;
  throw new KataError(
    `this history has more than ${MOST_COMMITS} commits, which is the limit for a review.`,
    'Pick a part of it with --range, such as `--range HEAD~200..HEAD`.',
  );
}

/** Reads commits as projects, one after another, without touching a work tree. */
export class CommitReader {
  /** The last commit's files by id. Most of them are in the next one too. */
  private blobs = new Map<string, Buffer>();

  constructor(
    private readonly repository: Repository,
    private readonly packages: string[] = [],
  ) {}

  read(commit: string): Project {
    const entries = listTree(this.repository, commit).filter(({ path }) => !isIgnored(path));
    this.fetch(entries.filter(({ size }) => size <= limits.fileBytes).slice(0, 2 * limits.files));
    const candidates = entries
      .flatMap((entry) => this.follow(entry, entries))
      .map((entry) => ({ ...entry, read: () => this.bytes(entry) }));
    return toProject(this.repository.dir, candidates, this.packages);
  }

  /** All the files in one folder of a commit, hidden or not, by their paths in it. */
  readFolder(commit: string, folder: string): Files {
    const entries = listTree(this.repository, commit).filter(({ path }) =>
      path.startsWith(`${folder}/`),
    );
    const blobs = readBlobs(
      this.repository,
      entries.map(({ id }) => id),
    );
    return new Map(
      entries.map(({ path }, index) => [path.slice(folder.length + 1), blobs[index]!]),
    );
  }

  private fetch(entries: TreeEntry[]): void {
    const wanted = entries.map(({ id }) => id).filter((id) => !this.blobs.has(id));
    readBlobs(this.repository, wanted).forEach((bytes, index) =>
      this.blobs.set(wanted[index]!, bytes),
    );
    this.blobs = new Map(entries.map(({ id }) => [id, this.blobs.get(id)!]));
  }

  private bytes({ id }: TreeEntry): Buffer {
    return this.blobs.get(id) ?? readBlobs(this.repository, [id])[0]!;
  }

  /** A link stands for the file, or the folder of files, that it points to within the commit. */
  private follow(entry: TreeEntry, entries: TreeEntry[]): TreeEntry[] {
    if (entry.mode !== '120000') return [entry];
    const target = posix
      .join(posix.dirname(entry.path), this.bytes(entry).toString())
      .replace(/\/$/, '');
    return entries
      .filter(({ path, mode }) => mode !== '120000' && isWithin(target, path))
      .map((found) => ({ ...found, path: entry.path + found.path.slice(target.length) }));
  }
}
