import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type NewEntry, type Recorded, type State, stateAt } from '../progress';
import { errorMessage, KataError } from '../../common/errors';
import { History } from '../history';
import type { Tree } from '../../common/tree';
import { rename, replaceFile, shortPath, unlessMissing } from '../../node/disk';
import type { Repository } from '../../git/node/git';
import { ObjectFolder } from '../../git/node/object-folder';
import { readLog } from '../../git/node/read-commits';
import { findCommit, gitVersion, initRepository } from '../../git/node/repository';
import { removeFile, removeFolder } from '../../node/remove';

export interface Stored extends Recorded {
  tree: Tree;
}

/** Paths by mode in octal, such as `{ "600": ["src/key.ts"] }`. */
type Permissions = Record<string, string[]>;

const BRANCH = 'refs/heads/main';

/** A workspace's history as a private git repository, with a branch at its newest entry. */
export class DiskHistory {
  readonly repository: Repository;
  readonly commits: History<ObjectFolder>;

  constructor(workspaceDir: string) {
    const dir = join(workspaceDir, '.kata', 'history');
    this.repository = { dir, isPrivate: true };
    this.commits = new History(
      new ObjectFolder(this.repository, join(dir, 'objects')),
      (id) =>
        `\`git --git-dir "${shortPath(dir)}" show ${id.slice(0, 7)}:FILE\` prints a file that is still whole.`,
    );
  }

  /** The newest commit, unless the history is empty or damaged. */
  head(): string | undefined {
    return findCommit(this.repository, BRANCH);
  }

  /** Whether that commit is the newest, told without starting git. In doubt it says no. */
  isAt(id: string): boolean {
    return (
      unlessMissing(() => readFileSync(join(this.repository.dir, BRANCH), 'utf8'))?.trim() === id
    );
  }

  /** Adds a commit, and returns the state that it leaves. */
  append(entry: NewEntry, tree: Tree, parent?: string): State {
    const head = this.write(entry, tree, parent);
    this.moveTo(head);
    return stateAt(head, entry);
  }

  /** Writes a commit that counts only once `moveTo` is called. Lock the workspace for both. */
  write(entry: NewEntry, tree: Tree, parent?: string): string {
    const [permissions, now] = [listPermissions(tree), Math.floor(Date.now() / 1000)];
    try {
      return this.commits.append({ ...entry, permissions }, tree, now, parent);
    } catch (error) {
      throw new KataError(
        `could not save to ${shortPath(this.repository.dir)}: ${errorMessage(error)}`,
        'Check that the folder can be written to and the disk is not full, then try again.',
      );
    }
  }

  /** Not left to git, which would outlive a killed command and move the branch under the next one. */
  moveTo(id: string): void {
    const { dir } = this.repository;
    mkdirSync(join(dir, dirname(BRANCH)), { recursive: true });
    replaceFile(join(dir, BRANCH), `${id}\n`, join(dir, 'branch.draft'));
  }

  /** Entries, oldest first: all of them, or those of a range that git knows, such as `ID..HEAD`. */
  entries(range = BRANCH): Recorded[] {
    return readLog(this.repository, range).map(({ id }) => this.commits.entry(id));
  }

  /** A commit's entry and its files, read whole and verified. */
  read(id: string): Stored {
    const entry = this.commits.entry(id);
    return { ...entry, tree: withPermissions(this.commits.tree(id), entry.permissions) };
  }

  has(id: string): boolean {
    return findCommit(this.repository, id) !== undefined;
  }

  /** Mends a history that has lost its branch or its empty folders, if it still holds that commit. */
  mend(head: string): boolean {
    // A git that cannot start is no sign of damage.
    gitVersion();
    if (!existsSync(this.repository.dir)) return false;
    for (const name of [BRANCH, `${BRANCH}.lock`, 'HEAD', 'config']) {
      removeFile(join(this.repository.dir, name));
    }
    initRepository(this.repository, 'main');
    if (!this.has(head)) return false;
    this.moveTo(head);
    return true;
  }

  /** Begins a new history. An old one is kept beside it, for whatever it may still hold. */
  begin(): void {
    const { dir } = this.repository;
    if (existsSync(join(dir, 'objects'))) rename(dir, `${dir}-damaged-${Date.now()}`);
    else removeFolder(dir);
    initRepository(this.repository, 'main');
  }
}

/** git knows only whether a file can be run, so a commit's entry holds the rest of each mode. */
function listPermissions(tree: Tree): Permissions {
  const listed: Permissions = {};
  for (const [path, { permissions }] of tree) {
    if (permissions !== undefined) (listed[permissions.toString(8)] ??= []).push(path);
  }
  return listed;
}

function withPermissions(tree: Tree, listed: Permissions = {}): Tree {
  const byPath = new Map(
    Object.entries(listed).flatMap(([mode, paths]) => paths.map((it) => [it, parseInt(mode, 8)])),
  );
  return new Map(
    [...tree].map(([path, file]) => [path, { ...file, permissions: byPath.get(path) }]),
  );
}
