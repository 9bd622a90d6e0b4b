import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Files, mergeFiles, textFiles, writeFiles } from '../base/files';
import { packageDir } from '../base/install';
import { allFiles, type Project, type Side, testFiles } from './project';

/** What every project may import without installing it. */
const PROVIDED = ['@jest/globals', '@types/jest', '@types/node', 'esbuild-register'];

/** A temporary folder in which each run gets a new copy of its files, so no cache can be stale. */
export class Scratch {
  readonly dir: string = mkdtempSync(join(realpathSync.native(tmpdir()), 'kata-'));
  private runs = 0;

  constructor() {
    for (const name of PROVIDED) link(packageDir(name), join(this.dir, 'node_modules', name));
  }

  /** Writes a project out, and removes it when `use` has ended. */
  async with<T>(project: Project, use: (dir: string) => Promise<T>): Promise<T> {
    const top = join(this.dir, `run-${++this.runs}`);
    try {
      // One level for each node_modules folder, so that Node searches them in the user's order.
      let dir = top;
      for (const packages of new Set(
        [...project.tests.packages, ...project.source.packages].reverse(),
      )) {
        link(packages, join(dir, 'node_modules'));
        dir = join(dir, '_');
      }
      writeFiles(dir, mergeFiles(allFiles(project), withoutNodePragma(project.tests)));
      return await use(dir);
    } finally {
      remove(top);
    }
  }

  remove(): void {
    remove(this.dir);
  }
}

/** Our environment is Node's already. A test that asks for Node's by name would lose its guards. */
function withoutNodePragma(tests: Side): Files {
  const pragma = /@jest-environment +(jest-environment-)?node(?![\w-])/;
  const texts = testFiles(tests).map((path) => [
    path,
    String(tests.files.get(path)).replace(pragma, ''),
  ]);
  return textFiles(Object.fromEntries(texts));
}

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

function remove(dir: string): void {
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
}
