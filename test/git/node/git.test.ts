import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { askGit } from '../../../src/git/node/git';
import { commit, git, kata, onPosix, repository } from '../../support/commands';
import { contents, folder, read } from '../../support/folders';
import { practice } from '../../support/practice';

/** An environment whose git runs some lines of shell first. */
function gitThatFirst(lines) {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const dir = folder({ git: `#!/bin/sh\n${lines}\nexec "${real}" "$@"\n` });
  chmodSync(join(dir, 'git'), 0o755);
  return { PATH: dir + delimiter + process.env.PATH };
}

function committed() {
  const dir = repository();
  commit(dir, { 'a.txt': '' });
  return dir;
}

it('takes only a real "no" as no', () => {
  const question = ['rev-parse', '--verify', '--quiet', 'nothing'];
  expect(askGit({ dir: repository() }, question)).toBeUndefined();
  expect(askGit({ dir: folder() }, question)).toBeUndefined();
  expect(askGit({ dir: join(folder(), 'gone') }, question)).toBeUndefined();
  const broken = folder({ '.git': 'nonsense' });
  expect(() => askGit({ dir: broken }, question)).toThrow('invalid gitfile');
});

onPosix.each([
  ['rev-parse', 'kill -INT $PPID $$'],
  ['cat-file', 'kill -INT $PPID $$'],
  ['ls-tree', 'kill -INT $$'],
  ['log', 'kill -INT $PPID'],
])('exits 130 in silence for a Ctrl-C during git %s in a review', async (command, kill) => {
  const me = await practice({ 'src/a.ts': '' });
  await me.green();
  const history = contents(me.dir, ['.kata/history']);
  const env = gitThatFirst(`case "$*" in *" ${command} "*) ${kill};; esac`);
  expect(kata(['review'], me.dir, env)).toEqual({ status: 130, stdout: '', stderr: '' });
  expect(contents(me.dir, ['.kata/history'])).toEqual(history);
});

describe("another user's repository", () => {
  const asStranger = () => gitThatFirst('export GIT_TEST_ASSUME_DIFFERENT_OWNER=1');
  const settings = (text) => ({
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: join(folder({ config: text }), 'config'),
  });

  onPosix.each(['review', 'tag'])("gives git's reason for %s, and the way out", (command) => {
    const { status, stderr } = kata([command], committed(), { ...asStranger(), ...settings('') });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/dubious[^]*safe\.directory/)]);
  });

  onPosix("is opened when the user's settings call it safe", () => {
    const env = { ...asStranger(), ...settings('[safe]\ndirectory = *\n') };
    expect(kata(['tag'], committed(), env)).toMatchObject({ status: 0 });
  });
});

it('names a branch that is in the way of the tags', () => {
  const dir = committed();
  git(dir, 'branch', 'kata');
  const { status, stderr } = kata(['tag'], dir);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/heads\/kata' exists[^]*branch -m/)]);
});

onPosix('keeps user settings from the history on a git that has no GIT_CONFIG_GLOBAL', async () => {
  const me = await practice();
  const home = folder({ '.gitconfig': '[broken', 'git/config': '[broken' });
  const env = { ...gitThatFirst('unset GIT_CONFIG_GLOBAL'), HOME: home, XDG_CONFIG_HOME: home };
  expect(kata(['review'], me.dir, env)).toMatchObject({ status: 0, stderr: '' });
});

onPosix('does not take a git that cannot start for a damaged history', async () => {
  const me = await practice();
  const branch = read(me.dir, '.kata/history/refs/heads/main');
  const { stderr } = kata(['review'], me.dir, gitThatFirst('echo "no tools" >&2; exit 1'));
  expect(stderr).toContain('no tools');
  expect(read(me.dir, '.kata/history/refs/heads/main')).toBe(branch);
});
