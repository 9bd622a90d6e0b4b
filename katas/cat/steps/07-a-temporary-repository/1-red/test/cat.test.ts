import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cat } from '../src/cat';
import { asset } from './support/asset';
import { git } from './support/git';

describe('cat', () => {
  it('returns the text of a file', () => {
    expect(cat([asset('note.txt')])).toEqual({
      status: 0,
      stdout: 'Feed the cat.\nNo crème brûlée!\n',
      stderr: '',
    });
  });

  it('reports a missing file', () => {
    expect(cat(['missing.txt'])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'cat: missing.txt: no such file\n',
    });
  });
});

describe('cat --committed', () => {
  let dir: string;

  beforeEach(() => {
    dir = mkdtempSync(join(tmpdir(), 'cat-'));
    git(dir, 'init');
  });

  afterEach(() => {
    rmSync(dir, { recursive: true, force: true });
  });

  it('returns the text of the last commit', () => {
    const path = join(dir, 'plan.txt');
    writeFileSync(path, 'Nap.\n');
    git(dir, 'add', '.');
    git(dir, 'commit', '--message', 'Make a plan');
    writeFileSync(path, 'Hunt.\n');

    expect(cat(['--committed', path])).toEqual({ status: 0, stdout: 'Nap.\n', stderr: '' });
  });
});
