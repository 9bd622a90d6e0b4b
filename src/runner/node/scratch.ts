import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allFiles, type Project } from '../project';
import { linkPackages, writeFiles } from '../../node/disk';
import { removeFolder, tidyUp } from '../../node/remove';
import { forOurJest } from '../shared/for-our-jest';

const TIDY_UP_MS = 20;

/** A temporary folder in which each run gets a new copy of its files, so no cache can be stale. */
export class Scratch {
  readonly dir: string = mkdtempSync(join(realpathSync.native(tmpdir()), 'kata-'));
  private runs = 0;

  newFolder(): string {
    return join(this.dir, `run-${++this.runs}`);
  }

  /** Writes a project out, and removes it soon after `use` has ended. */
  async with<T>(project: Project, use: (dir: string) => Promise<T>): Promise<T> {
    const top = this.newFolder();
    try {
      // One level for each node_modules folder, so that Node searches them in the user's order.
      let dir = top;
      const nearestFirst = new Set([...project.tests.packages, ...project.source.packages]);
      for (const packages of [...nearestFirst].reverse()) {
        linkPackages(packages, dir);
        dir = join(dir, '_');
      }
      writeFiles(dir, forOurJest(allFiles(project)));
      return await use(dir);
    } finally {
      // Later, so that the light does not wait for it. At the end, `remove` takes what is left.
      setTimeout(() => tidyUp(() => removeFolder(top)), TIDY_UP_MS).unref();
    }
  }

  remove(): void {
    tidyUp(() => removeFolder(this.dir));
  }
}
