// The fixture is a workspace as release 1.0.0 wrote it: work at step 04 with src/.env and a swap
// file, then `goto 7`, which saved and removed both, then a failing test.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recall } from '../../../src/review/node/review-workspace';
import { environment, git } from '../../support/commands';
import { folder, read, root, write } from '../../support/folders';
import { practiceIn } from '../../support/practice';

const FIXTURE = join(root, 'test/fixtures/released/workspace');
const FILES = JSON.parse(read(FIXTURE, 'files.json'));
const UNTRACKED = ['lib/helper.ts', 'notes.md', 'package.json', 'tsconfig.json', 'jest.config.js'];

function released() {
  const dir = folder(FILES);
  git(dir, 'init', '--bare', '--initial-branch=main', '.kata/history');
  execFileSync('git', ['--git-dir=.kata/history', 'fast-import', '--quiet'], {
    cwd: dir,
    env: environment(),
    input: readFileSync(join(FIXTURE, 'history.fast-import')),
  });
  return practiceIn(dir);
}

it('opens whole', async () => {
  const { workspace } = released();
  expect(await workspace.load()).toEqual(JSON.parse(FILES['.kata/state.json']));
  expect(workspace.takeRepairs()).toEqual([]);
  expect((await recall(workspace.history)).runs.at(-1).light).toBe('red');
});

it.each(['revert', 'undo'])(
  'deletes nothing that the release did not track, for %s',
  async (move) => {
    const me = released();
    await me[move]();
    expect(read(me.dir, 'test/fizz-buzz.test.ts')).not.toContain("it('fails'");
    expect(UNTRACKED.map((path) => read(me.dir, path))).toEqual(
      UNTRACKED.map((path) => FILES[path]),
    );
  },
);

it("brings back a hidden file that the release removed, but no editor's file", async () => {
  const me = released();
  expect(await me.undo()).toContain('Added: src/.env.');
  expect(read(me.dir, 'src/.env')).toBe('KEY=mine\n');
  expect(read(me.dir, 'src/fizz-buzz.ts')).toContain('my first thought');
  expect(existsSync(join(me.dir, 'src/.fizz-buzz.ts.swp'))).toBe(false);
});

it('never overwrites a hidden file', async () => {
  const me = released();
  write(me.dir, { 'src/.env': 'KEY=newer' });
  await me.undo();
  expect(read(me.dir, 'src/.env')).toBe('KEY=newer');
});

it('does not review a file as new because the history has begun to keep it', async () => {
  const me = released();
  write(me.dir, { 'src/new.ts': '// new' });
  await me.green();
  const { changes } = (await recall(me.workspace.history)).runs.at(-1);
  expect(changes.map(({ file }) => file)).toEqual(['src/new.ts']);
});
