import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commit, git, kata, repository } from '../../support/commands';
import { contents, folder, root, write } from '../../support/folders';
import { adding, ONE, smallKata, TWO } from '../../support/small-kata';

it('makes a commit and a tag for each phase, and leaves the rest of the repository alone', () => {
  const dir = repository();
  commit(dir, { 'mine.txt': '1' });
  write(dir, { 'mine.txt': '2', 'staged.txt': '3' });
  git(dir, 'add', 'staged.txt');
  const standing = () => git(dir, 'status', '--porcelain=v2', '--branch');
  const before = standing();

  expect(kata(['tag'], dir).status).toBe(0);

  expect(standing()).toBe(before);
  expect(git(dir, 'tag', '--list', 'step-??').split('\n')).toHaveLength(14);
  expect(git(dir, 'rev-list', '--count', 'kata/fizzbuzz')).toBe(
    String(git(dir, 'tag', '--list', 'step-??-*').split('\n').length),
  );
  expect(git(dir, 'diff', '--name-only', 'step-06', 'step-07')).toBe(
    'README.md\nsrc/fizz-buzz.ts\ntest/fizz-buzz.test.ts',
  );
  expect(git(dir, 'rev-parse', 'step-07-1-red^')).toBe(git(dir, 'rev-parse', 'step-06'));
  expect(kata(['tag'], dir).stdout).toContain('Up to date');
});

it('makes a new repository in which plain Jest passes, and can do so twice', () => {
  const dir = join(folder(), 'new');
  expect([kata(['tag', '--into', dir]).status, kata(['tag', '--into', dir]).status]).toEqual([
    0, 0,
  ]);
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  const jest = spawnSync(process.execPath, [require.resolve('jest/bin/jest')], {
    cwd: dir,
    encoding: 'utf8',
  });
  expect(jest.stderr).toContain('11 passed');
  expect(git(dir, 'status', '--porcelain')).toBe('');
});

it('gives the same ids whatever the line ends, the clock and the git settings', () => {
  const crlf = Object.keys(contents(smallKata(), ['.'])).map((path) => [
    path,
    (text) => text.replaceAll('\n', '\r\n'),
  ]);
  const home = folder({
    '.gitconfig': '[commit]\ngpgsign=true\n[core]\nautocrlf=true\n[user]\nuseConfigOnly=true\n',
  });
  const [plain, windows] = [repository(), repository()];
  kata(['tag', '--kata', smallKata()], plain);
  kata(['tag', '--kata', smallKata(Object.fromEntries(crlf))], windows, {
    HOME: home,
    TZ: 'Asia/Tokyo',
  });
  expect(git(plain, 'show-ref')).toContain('refs/tags/greetings-step-02');
  expect(git(windows, 'show-ref')).toBe(git(plain, 'show-ref'));
});

it('moves its own tags when the kata changes', () => {
  const dir = repository();
  kata(['tag', '--kata', smallKata()], dir);
  kata(['tag', '--kata', smallKata({ [`${ONE}/README.md`]: adding('More.') })], dir);
  expect(git(dir, 'show', 'greetings-step-01:README.md')).toMatch(/More.$/);
});

it.each([
  ['a tag', ['tag', '--force', 'greetings-step-01', 'main']],
  ['a tag on another of its commits', ['tag', '--force', 'greetings-step-01', 'greetings-step-02']],
  ['a branch', ['branch', '--force', 'kata/greetings', 'main']],
])("changes nothing when %s of that name is the user's", (_, args) => {
  const dir = repository();
  commit(dir, {});
  kata(['tag', '--kata', smallKata()], dir);
  git(dir, ...args);
  const before = git(dir, 'show-ref');
  const { status, stderr } = kata(
    ['tag', '--kata', smallKata({ [`${ONE}/README.md`]: adding('More.') })],
    dir,
  );
  expect([status, git(dir, 'show-ref')]).toEqual([2, before]);
  expect(stderr).toContain('did not make');
});

it('writes nothing to the repository of a hook that it runs in', () => {
  const outer = repository();
  kata(['tag', '--into', 'new'], folder(), {
    GIT_DIR: join(outer, '.git'),
    GIT_INDEX_FILE: join(outer, 'index'),
  });
  expect(git(outer, 'count-objects')).toMatch(/^0 objects/);
  expect(git(outer, 'tag')).toBe('');
});

it('refuses a folder that is in use', () => {
  expect(kata(['tag', '--into', folder({ 'mine.txt': '' })])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not empty'),
  });
});

it('refuses a kata that has no steps, and makes nothing', () => {
  const open = smallKata({
    [ONE]: null,
    [TWO]: null,
    'steps/open/requirements.json': contents(join(root, 'steps'), ['open'])[
      'open/requirements.json'
    ],
  });
  const cwd = folder();
  const { status, stderr } = kata(['tag', '--kata', open, '--into', 'new'], cwd);
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain('has no steps to tag');
});
