import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DamagedSaveError, type NewEntry, type Recorded, type State, stateAt } from '../progress';
import { errorMessage, KataError } from '../../common/errors';
import { parseMessage, toMessage } from '../message';
import type { Tree } from '../../common/tree';
import { rename, replaceFile, shortPath, unlessMissing } from '../../node/disk';
import type { Repository } from '../../git/node/git';
import { GitError } from '../../git/node/git-error';
import { type Commit, readCommit, readLog, readTree } from '../../git/node/read-commits';
import { findCommit, gitVersion, initRepository } from '../../git/node/repository';
import { storeCommit } from '../../git/node/store-commit';
import { removeFile, removeFolder } from '../../node/remove';
import { listPermissions, withPermissions } from './permissions';

export interface Stored extends Recorded {
  tree: Tree;
}

const BRANCH = 'refs/heads/main';

/** A workspace's private git history: each commit holds the learner's files, and an entry about them. */
export class DiskHistory {
  readonly repository: Repository;

  constructor(workspaceDir: string) {
    this.repository = { dir: join(workspaceDir, '.kata', 'history'), isPrivate: true };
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
    const commit = {
      message: toMessage({ ...entry, permissions: listPermissions(tree) }),
      tree,
      time: Math.floor(Date.now() / 1000),
    };
    try {
      return storeCommit(this.repository, commit, parent);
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

  /** Entries, oldest first: all of them, or those of a range such as `ID..HEAD`. */
  entries(range = BRANCH): Recorded[] {
    return readLog(this.repository, range).map(toRecorded);
  }

  entry(id: string): Recorded {
    return toRecorded(this.orDamaged(id, readCommit));
  }

  tree(id: string): Tree {
    return this.orDamaged(id, readTree);
  }

  /** A commit's entry and its files, read whole and verified. */
  read(id: string): Stored {
    const entry = this.entry(id);
    return { ...entry, tree: withPermissions(this.tree(id), entry.permissions) };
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

  private orDamaged<T>(id: string, read: (repository: Repository, id: string) => T): T {
    try {
      return read(this.repository, id);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const gitDir = `git --git-dir "${shortPath(this.repository.dir)}"`;
      throw new DamagedSaveError(
        `the save ${id.slice(0, 7)} in the history is damaged: ${error.message}`,
        `No file was changed. \`${gitDir} show ${id.slice(0, 7)}:FILE\` prints a file that is still whole.`,
      );
    }
  }
}

function toRecorded({ id, treeId, time, message }: Omit<Commit, 'committerEmail'>): Recorded {
  return { ...parseMessage(message), id, treeId, time };
}
