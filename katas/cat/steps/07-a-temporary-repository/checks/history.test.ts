import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cat } from '../src/cat';
import { git } from '../test/support/git';

describe('cat --committed, in a longer history', () => {
  let dir: string;

  beforeEach(() => {
    dir = mkdtempSync(join(tmpdir(), 'cat-'));
    git(dir, 'init');
  });

  afterEach(() => {
    rmSync(dir, { recursive: true, force: true });
  });

  it('returns the later of two commits, for a file in a subfolder', () => {
    const path = join(dir, 'notes', 'menu.txt');
    mkdirSync(join(dir, 'notes'));
    writeFileSync(path, 'Fish');
    git(dir, 'add', '.');
    git(dir, 'commit', '--message', 'First');
    writeFileSync(path, 'More fish');
    git(dir, 'commit', '--all', '--message', 'Second');
    writeFileSync(path, 'Salad');

    expect(cat(['--committed', path]).stdout).toBe('More fish');
  });
});
