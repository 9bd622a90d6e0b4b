import { chmodSync, existsSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { limits } from '../../../src/runner/limits';
import { allFiles } from '../../../src/runner/project';
import { onPosix } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';
import { practice } from '../../support/practice';

const SOURCE = 'src/fizz-buzz.ts';
const HUGE = 'x'.repeat(limits.fileBytes + 1);
const all = (paths, text) => Object.fromEntries(paths.map((path) => [path, text]));
const readAll = (dir, paths) => Object.fromEntries(paths.map((path) => [path, read(dir, path)]));

describe("the learner's files", () => {
  const READ = ['spec/a.spec.ts', 'lib/a.ts', 'data/a.json', 'tsconfig.json', '.jest/setup.js'];
  const LEFT_ALONE = [
    'src/.a.ts.swp',
    'src/a.ts.swp',
    'src/4913',
    'src/#a.ts#',
    'src/a.ts~',
    'src/a.ts___jb_tmp___',
    'src/a.ts.crswap',
    'src/a.tmp',
    'test/Thumbs.db',
    'test/Desktop.ini',
    'src/.env',
    'src/.jest/a.js',
    '.jest/.a.js.swp',
    'dist/a.js',
  ];

  it('are the same for a run and for the history', async () => {
    const { workspace } = await practice({
      ...all([...READ, ...LEFT_ALONE], '{}'),
      'big.csv': HUGE,
    });
    const { project, tree } = await workspace.read();
    const expected = [...READ, 'jest.config.js', 'package.json'].sort();
    expect([...tree.keys()].sort()).toEqual(expected);
    expect([...allFiles(project).keys()].sort()).toEqual(expected);
  });

  it('come back with revert, and again with undo, wherever they lie', async () => {
    const me = await practice(all(READ, '1'));
    await me.green();
    const later = all([...READ, 'spec/new.spec.ts'], '2');
    write(me.dir, later);
    await me.revert();
    expect(readAll(me.dir, READ)).toEqual(all(READ, '1'));
    expect(existsSync(join(me.dir, 'spec/new.spec.ts'))).toBe(false);
    await me.undo();
    expect(readAll(me.dir, Object.keys(later))).toEqual(later);
  });

  it("leave out hidden files and editors' files, which no move touches", async () => {
    const me = await practice(all(LEFT_ALONE, '1'));
    await me.green();
    write(me.dir, all([...LEFT_ALONE, SOURCE], '2'));
    await me.revert();
    await me.goTo(4);
    expect(readAll(me.dir, LEFT_ALONE)).toEqual(all(LEFT_ALONE, '2'));
  });

  it('include code of any size, while large data is left as it is', async () => {
    const me = await practice({ 'data.csv': 'small' });
    await me.green();
    write(me.dir, { 'data.csv': HUGE, 'src/big.ts': HUGE });
    expect(await me.revert()).toContain('Left alone, since no copy is saved: data.csv.');
    await me.undo();
    expect(read(me.dir, 'data.csv') === HUGE && read(me.dir, 'src/big.ts') === HUGE).toBe(true);
  });

  it('include those of a src that is a link to a folder', async () => {
    const [me, outside] = [await practice({ src: null }), folder({ 'a.ts': '1' })];
    symlinkSync(outside, join(me.dir, 'src'), 'junction');
    await me.green();
    write(outside, { 'a.ts': '2' });
    await me.revert();
    expect(read(outside, 'a.ts')).toBe('1');
  });

  onPosix('include a link that leads nowhere, or to itself', async () => {
    const me = await practice();
    symlinkSync('gone', join(me.dir, 'src/a.ts'));
    symlinkSync('b.ts', join(me.dir, 'src/b.ts'));
    expect(await me.goTo(4)).toContain('Removed: src/a.ts, src/b.ts.');
    await me.undo();
    expect(['a', 'b'].map((it) => readlinkSync(join(me.dir, `src/${it}.ts`)))).toEqual([
      'gone',
      'b.ts',
    ]);
  });
});

it('replaces only code for goto', async () => {
  const kept = ['notes.md', 'data/a.json', 'jest.config.js', 'jest.setup.ts', '.jest/setup.js'];
  const me = await practice(all([...kept, 'lib/a.ts', 'spec/a.spec.ts'], 'mine'));
  expect(await me.goTo(4)).toContain('Removed: lib/a.ts, spec/a.spec.ts.');
  expect(readAll(me.dir, kept)).toEqual(all(kept, 'mine'));
});

it('turns a file into a folder, and back', async () => {
  const me = await practice({ 'src/a': 'file' });
  await me.green();
  write(me.dir, { 'src/a': null, 'src/a/b.ts': 'in a folder' });
  await me.revert();
  expect(contents(me.dir)).toEqual({ 'src/a': 'file' });
  await me.undo();
  expect(contents(me.dir)).toEqual({ 'src/a/b.ts': 'in a folder' });
});

it("keeps a step's given file through a revert to the green of an earlier step", async () => {
  const me = await practice({}, 'cat');
  await me.goTo(2);
  await me.green();
  expect(await me.skip()).toContain('This step hands you test/assets/note.txt.');
  const handed = contents(me.dir);
  write(me.dir, { 'src/later.ts': '' });
  expect(await me.revert()).toContain('handed you since then stays: test/assets/note.txt.');
  expect(contents(me.dir)).toEqual(handed);
});

onPosix.each([0o600, 0o664, 0o700, 0o444])('keeps the mode %d', async (mode) => {
  const paths = [SOURCE, 'src/deleted-by-goto.ts'];
  const me = await practice(all(paths, 'mine'));
  const modeOf = (path) => statSync(join(me.dir, path)).mode & 0o777;
  paths.forEach((path) => chmodSync(join(me.dir, path), mode));
  await me.goTo(4);
  expect(modeOf(SOURCE)).toBe(mode);
  await me.undo();
  expect(paths.map(modeOf)).toEqual([mode, mode]);
});

describe('what revert says', () => {
  it('names the files that changed, came and went', async () => {
    const me = await practice({ 'src/a.ts': '1', 'src/b.ts': '1' });
    await me.green();
    write(me.dir, { 'src/a.ts': '2', 'src/b.ts': null, 'src/c.ts': '2' });
    expect((await me.revert()).split('\n')).toEqual([
      'You are back at the last green. Your work is saved, and undo brings it back.',
      'Changed: src/a.ts. Added: src/b.ts. Removed: src/c.ts.',
    ]);
  });

  it('says so when there is nothing to do, and leaves nothing to undo', async () => {
    const me = await practice({ 'src/a.ts': '1' });
    await me.green();
    expect(await me.revert()).toBe('You are at the last green already.');
    expect(await me.undo()).toContain('nothing to undo');
  });

  it.each([{}, { 'src/a.ts': '2' }])('claims no green above a red light: %j', async (edit) => {
    const me = await practice({ 'src/a.ts': '1' });
    await me.green();
    write(me.dir, edit);
    const said = await me.revert('red');
    expect(said).toContain('something else must have changed');
    expect(said).not.toContain('at the last green');
  });
});
