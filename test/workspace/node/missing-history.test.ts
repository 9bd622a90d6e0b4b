// git ignores .kata/, so `git clean -x` deletes it and `git stash --all` takes it away.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findKata } from '../../../src/kata/node/catalogue';
import { ensureWorkspace } from '../../../src/workspace/node/create';
import { linkWorkbook } from '../../../src/workspace/node/link-workbook';
import { openWorkspace } from '../../../src/workspace/node/locate';
import { git, repository } from '../../support/commands';
import { commitAll } from '../../support/pair';
import { practice, practiceIn } from '../../support/practice';

const load = ({ workspace }) => workspace.locked(() => workspace.load());

async function atStep2() {
  const me = await practice({ 'src/a.ts': 'mine' });
  await me.green();
  await me.skip();
  commitAll(me.dir);
  return { ...me, before: await load(me) };
}

it('says once what git clean has cost and what is kept, and links the packages again', async () => {
  const me = await atStep2();
  git(me.dir, 'clean', '-fdx');
  expect((await load(me)).progress.step).toBe(me.before.progress.step);
  await load(me);
  expect(me.workspace.takeRepairs()).toEqual([
    expect.stringMatching(/new history.*git clean.*step.*are kept.*saves.*are not/),
  ]);
  expect(existsSync(join(me.dir, 'node_modules', 'jest'))).toBe(true);
});

it('begins no half of a history when git clean comes during a command', async () => {
  const me = await atStep2();
  git(me.dir, 'clean', '-fdx');
  await expect(me.workspace.store(me.before)).rejects.toThrow('was removed while');
  expect(existsSync(join(me.dir, '.kata'))).toBe(false);
});

describe('while the history is in a stash', () => {
  const note = ({ before }) => ({ event: 'note', stepNumber: 1, progress: before.progress });

  it.each([
    ['a command', load],
    ['a start', (me) => ensureWorkspace(me.dir, () => findKata())],
    ['the links to the workbook', async (me) => linkWorkbook(me.dir)],
    ['a check that had begun', (me) => me.workspace.record(me.before, note(me), new Map())],
    ['a move that had begun', (me) => me.workspace.replace(me.before, note(me), new Map())],
  ])('refuses %s, so that the pop works', async (_, act) => {
    const me = await atStep2();
    git(me.dir, 'stash', '--all');
    await expect(act(me)).rejects.toMatchObject({
      message: expect.stringContaining('stash@{0}'),
      next: expect.stringContaining('git stash pop'),
    });
    git(me.dir, 'stash', 'pop');
    expect([await load(me), me.workspace.takeRepairs()]).toEqual([me.before, []]);
  });

  it('finds it behind a newer stash, though the whole folder has gone', async () => {
    const top = repository({ 'notes.md': '' });
    commitAll(top);
    const { dir } = await ensureWorkspace(join(top, 'katas', 'first'), () => findKata());
    git(top, 'stash', '--all');
    git(top, 'rm', 'notes.md');
    git(top, 'stash');
    expect(() => openWorkspace(dir, undefined)).toThrow('stash@{1}');
  });

  it('begins a new history once that stash is dropped', async () => {
    const me = await atStep2();
    git(me.dir, 'stash', '--all');
    git(me.dir, 'stash', 'drop');
    expect((await load(practiceIn(me.dir))).progress.step).toBe(me.before.progress.step);
  });
});
