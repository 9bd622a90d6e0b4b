import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { git } from './git';

export interface Repository {
  /** Writes a file, and returns its full path. */
  write(name: string, text: string): string;
  /** Commits every file. */
  commit(): void;
}

/** Call it in a describe block. Each test there gets a new git repository, removed afterwards. */
export function useRepository(): Repository {
  let dir: string;

  beforeEach(() => {
    dir = mkdtempSync(join(tmpdir(), 'cat-'));
    git(dir, 'init');
  });

  afterEach(() => {
    rmSync(dir, { recursive: true, force: true });
  });

  return {
    write(name, text) {
      const path = join(dir, name);
      writeFileSync(path, text);
      return path;
    },
    commit() {
      git(dir, 'add', '.');
      git(dir, 'commit', '--message', 'Save');
    },
  };
}
