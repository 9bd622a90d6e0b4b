import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile, unlessMissing } from '../../base/files';
import { parseStored } from '../../base/stored';
import { askGit, git, initRepository, type Repository } from '../../history/git';
import { readLog, readTree } from '../../history/read-commits';
import { type Tree, writeCommits } from '../../history/write-commits';
import { type Entry, entrySchema, WORKSPACE_FORMAT } from './progress';

export interface Recorded extends Entry {
  id: string;
  /** Seconds since 1970. */
  time: number;
}

const BRANCH = 'refs/heads/main';

/** A workspace's private git history: each commit holds the learner's files, and an entry about them. */
export class Journal {
  readonly repository: Repository;

  constructor(workspaceDir: string) {
    this.repository = { dir: join(workspaceDir, '.kata', 'history'), isPrivate: true };
  }

  /** The newest commit, unless the history is empty or damaged. */
  head(): string | undefined {
    return this.find(BRANCH);
  }

  /** Whether that commit is the newest, told without starting git. In doubt it says no. */
  isAt(id: string): boolean {
    return (
      unlessMissing(() => readFileSync(join(this.repository.dir, BRANCH), 'utf8'))?.trim() === id
    );
  }

  /** Call with the workspace locked. */
  append(entry: Entry, tree: Tree, parent?: string): string {
    const { event, run, progress } = entry;
    const subject = [event === 'check' ? run?.light : event, progress.step]
      .filter(Boolean)
      .join(': ');
    const commit = {
      message: `${subject}\n\n${JSON.stringify(entry)}\n`,
      tree,
      time: Math.floor(Date.now() / 1000),
    };
    const id = writeCommits(this.repository, [commit], parent)[0]!;
    // Not left to git, which would outlive a killed command and move the branch under the next one.
    const { dir } = this.repository;
    mkdirSync(join(dir, dirname(BRANCH)), { recursive: true });
    replaceFile(join(dir, BRANCH), `${id}\n`, join(dir, 'branch.draft'));
    return id;
  }

  /** Entries, oldest first: all of them, or those of a range such as `ID..HEAD`. */
  entries(range = BRANCH, most?: number): Recorded[] {
    return readLog(this.repository, range, most).map(({ id, time, message }) => {
      const body = Buffer.from(message.slice(message.indexOf('\n\n')));
      return {
        ...parseStored(body, "the workspace's history", entrySchema, WORKSPACE_FORMAT),
        id,
        time,
      };
    });
  }

  entry(id: string): Recorded {
    return this.entries(id, 1)[0]!;
  }

  tree(id: string): Tree {
    return readTree(this.repository, id);
  }

  /** Mends a history that has lost its branch or its empty folders, if it still holds that commit. */
  mend(head: string): boolean {
    if (!existsSync(this.repository.dir)) return false;
    for (const name of [BRANCH, `${BRANCH}.lock`, 'HEAD', 'config']) {
      rmSync(join(this.repository.dir, name), { force: true });
    }
    initRepository(this.repository, 'main');
    if (!this.find(head)) return false;
    git(this.repository, ['update-ref', BRANCH, head]);
    return true;
  }

  /** Begins a new history. An old one is kept beside it, for whatever it may still hold. */
  begin(): void {
    const { dir } = this.repository;
    if (existsSync(join(dir, 'objects'))) renameSync(dir, `${dir}-damaged-${Date.now()}`);
    else rmSync(dir, { recursive: true, force: true });
    initRepository(this.repository, 'main');
  }

  private find(name: string): string | undefined {
    return askGit(this.repository, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
  }
}
