import { join } from 'node:path';
import { chooseConstraints } from '../../../src/coach/constraints/choose';
import { findKata } from '../../../src/kata/node/catalogue';
import { ensureWorkspace, rememberKata } from '../../../src/workspace/node/create';
import { kataOf } from '../../../src/workspace/node/kata-of';
import { PLACE_FILE } from '../../../src/workspace/node/place-file';
import { DiskWorkspace } from '../../../src/workspace/node/workspace';
import { git } from '../../support/commands';
import { contents, folder, read, root, write } from '../../support/folders';
import { cloneOf, commitAll, pair, pull } from '../../support/pair';
import { practice } from '../../support/practice';

const slug = (number) => findKata().steps[number - 1].slug;
const progressOf = async ({ workspace }) => (await workspace.load()).progress;

it('resumes a clone at its step, with its constraints, and leaves it clean', async () => {
  const me = await practice();
  await me.skip();
  await chooseConstraints(me as never, await me.workspace.load(), ['tcr']);
  const clone = cloneOf(me.dir);
  const place = { step: slug(2), results: { [slug(1)]: 'skipped' }, constraints: ['tcr'] };
  expect(new DiskWorkspace(clone).peek()).toMatchObject(place);
  const workspace = await ensureWorkspace(clone, () => findKata('wallet'));
  expect(await progressOf({ workspace })).toMatchObject(place);
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

it('resumes open practice as open', async () => {
  const { dir } = await ensureWorkspace(folder(), () => findKata(), { open: true });
  const { requirements } = await progressOf({ workspace: new DiskWorkspace(cloneOf(dir)) });
  expect(requirements).toEqual(new DiskWorkspace(dir).peek().requirements);
});

it('is not rewritten by a save', async () => {
  const me = await practice();
  commitAll(me.dir);
  await me.green();
  expect(git(me.dir, 'status', '--porcelain')).toBe('');
});

it('follows a pull, there and back', async () => {
  const { one, other } = await pair();
  await one.green();
  await other.skip();
  pull(one, other);
  expect([one.workspace.peekState(), await one.workspace.head()]).toEqual([undefined, undefined]);
  expect(await progressOf(one)).toMatchObject({ step: slug(8), lastGreen: null });
  expect(git(one.dir, 'status', '--porcelain')).toBe('');
  await one.skip();
  pull(other, one);
  expect((await progressOf(other)).step).toBe(slug(9));
});

it('keeps a pull that comes while a check runs', async () => {
  const { one, other } = await pair();
  const state = await one.workspace.load();
  await other.skip();
  pull(one, other);
  await one.workspace.store(state);
  expect((await progressOf(one)).step).toBe(slug(8));
});

it.each(['merge', 'diff3'])('settles a %s conflict for whoever got further', async (style) => {
  const { one, other } = await pair();
  await one.skip();
  commitAll(one.dir);
  await other.skip();
  await other.skip();
  git(one.dir, 'config', 'merge.conflictStyle', style);
  expect(() => pull(one, other)).toThrow();
  write(one.dir, { [PLACE_FILE]: read(one.dir, PLACE_FILE).replaceAll('\n', '\r\n') });
  const before = contents(one.dir);
  expect((await progressOf(one)).step).toBe(slug(9));
  expect(read(one.dir, PLACE_FILE)).toBe(read(other.dir, PLACE_FILE));
  expect(one.workspace.takeRepairs()[0]).toContain(`git add ${PLACE_FILE}`);
  expect(contents(one.dir)).toEqual(before);
});

it('mends a damaged place from the history, and refuses one in a clone that has none', async () => {
  const me = await practice();
  await me.skip();
  write(me.dir, { [PLACE_FILE]: '{' });
  await expect(ensureWorkspace(cloneOf(me.dir), () => findKata())).rejects.toThrow('is damaged');
  await me.workspace.load();
  expect(JSON.parse(read(me.dir, PLACE_FILE)).step).toBe(slug(2));
});

it("holds no path to a teacher's kata, and asks a clone for it", async () => {
  const kata = { ...findKata('wallet'), name: 'purse', dir: folder({ 'steps/a': '' }) };
  const { dir } = await ensureWorkspace(folder(), () => kata);
  expect(read(dir, PLACE_FILE)).not.toMatch(/[/\\]/);
  const workspace = new DiskWorkspace(cloneOf(dir));
  expect(() => kataOf(workspace.peek(), workspace.dir)).toThrow("purse is not the workbook's");
  await rememberKata(workspace, { ...kata, dir: join(root, 'templates') });
  expect(workspace.peek().kata.dirs[0]).toBe(join(root, 'templates'));
  expect(git(workspace.dir, 'status', '--porcelain')).toBe('');
});

describe('a step that the kata does not have', () => {
  const nameStep = (dir, step) =>
    write(dir, { [PLACE_FILE]: { ...JSON.parse(read(dir, PLACE_FILE)), step } });

  it.each(['no-such-step', '7', '', null])('is named, and the place is kept: %j', async (step) => {
    const me = await practice();
    await me.goTo(7);
    await me.green();
    const [before, file] = [await me.workspace.load(), read(me.dir, PLACE_FILE)];
    nameStep(me.dir, step);
    expect(me.workspace.peek()).toEqual(before.progress);
    expect([await me.workspace.load(), read(me.dir, PLACE_FILE)]).toEqual([before, file]);
    await me.workspace.load();
    const [said, ...more] = me.workspace.takeRepairs();
    expect(said).toContain(`the step ${JSON.stringify(step)}, which fizzbuzz does not have`);
    expect([said, more]).toEqual([expect.stringContaining('go on at step 07'), []]);
  });

  it('puts a clone at the first step that is left to do, and says so', async () => {
    const me = await practice();
    await me.skip();
    nameStep(me.dir, 'no-such-step');
    const workspace = new DiskWorkspace(cloneOf(me.dir));
    await workspace.locked(() => workspace.load());
    expect((await progressOf({ workspace })).step).toBe(slug(2));
    expect(workspace.takeRepairs().join(' ')).toMatch(/"no-such-step".*go on at step 02/);
  });
});

it('names the file when the workbook does not have its kata', async () => {
  const { dir, workspace } = await practice();
  write(dir, { [PLACE_FILE]: read(dir, PLACE_FILE).replace('fizzbuzz', 'fizbuzz') });
  expect(() => kataOf(workspace.peek(), dir)).toThrow(
    expect.objectContaining({ next: expect.stringContaining(PLACE_FILE) }),
  );
});
