import { posix } from 'node:path';
import { diffFiles } from '../../core/diff';
import { KataError } from '../../core/errors';
import { type Files, filterFiles } from '../../core/files';
import { limits } from '../../core/limits';
import { isIgnored, isProgram } from '../../core/paths';
import { allFiles, type Project, toProject } from '../../core/project';
import { outlineFiles } from '../../core/review/outline';
import type { Run } from '../../core/review/run';
import type { Repository } from '../git/git';
import { listTree, readBlobs, type TreeEntry } from '../git/read-commits';

export type Difference = Pick<Run, 'changes' | 'edit'>;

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
  private before?: Project;

  constructor(
    private readonly repository: Repository,
    private readonly packages: string[] = [],
  ) {}

  /** A commit's files, and how its code differs from that of the commit read before. */
  read(commit: string, counts = isProgram): Difference & { project: Project } {
    const entries = listTree(this.repository, commit).filter(({ path }) => !isIgnored(path));
    this.fetch(entries.filter(({ size }) => size <= limits.fileBytes).slice(0, 2 * limits.files));
    const candidates = entries
      .flatMap((entry) => this.follow(entry, entries))
      .map((entry) => ({ ...entry, read: () => this.bytes(entry) }));
    const project = toProject(this.repository.dir, candidates, this.packages);
    const [before, after] = [filesOf(this.before, counts), filesOf(project, counts)];
    const edit = { before: outlineFiles(before), after: outlineFiles(after) };
    this.before = project;
    return { project, changes: diffFiles(before, after), edit };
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
      .filter(({ path, mode }) => mode !== '120000' && `${path}/`.startsWith(`${target}/`))
      .map((found) => ({ ...found, path: entry.path + found.path.slice(target.length) }));
  }
}

function filesOf(project: Project | undefined, counts: (path: string) => boolean): Files {
  return filterFiles(project ? allFiles(project) : new Map(), counts);
}
