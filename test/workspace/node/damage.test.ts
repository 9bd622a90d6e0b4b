import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { save } from '../../../src/workspace/moves/saves';
import { git } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';
import { practice, practiceIn } from '../../support/practice';

const OBJECTS = '.kata/history/objects';
const BARE = { 'package.json': null, 'tsconfig.json': null, 'jest.config.js': null };
const GREEN = { 'src/a.ts': 'green', 'test/a.test.ts': 'the same throughout' };
const LATER = { ...GREEN, 'src/a.ts': 'later' };

const flip = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
const DAMAGE = {
  emptied: () => '',
  deleted: () => null,
  garbled: (bytes) => flip(bytes, bytes.length >> 1),
  'well-formed but wrong': (bytes) => {
    const object = inflateSync(bytes);
    return deflateSync(
      flip(object, object.length - 22 > 12 ? object.length - 22 : object.length - 1),
    );
  },
};

function damage(dir, path, how = DAMAGE.emptied as (bytes) => unknown) {
  const bytes = how(readFileSync(join(dir, path)));
  write(dir, { [path]: null });
  if (bytes !== null) write(dir, { [path]: bytes });
}

function objectOf(dir, name) {
  const id = git(dir, '--git-dir=.kata/history', 'rev-parse', name);
  return `${OBJECTS}/${id.slice(0, 2)}/${id.slice(2)}`;
}

async function attempt(me, move) {
  try {
    return [await me[move](), ...me.workspace.takeRepairs()].join('\n');
  } catch (error) {
    return error.message;
  }
}

describe.each([
  ['revert', LATER, GREEN],
  ['undo', GREEN, LATER],
])('%s', (move, before, after) => {
  it.each(Object.keys(DAMAGE))('does all or nothing, whichever object is %s', async (kind) => {
    const whole = await practice({ ...BARE, ...GREEN });
    await whole.green();
    write(whole.dir, LATER);
    if (move === 'undo') await whole.revert();
    write(whole.dir, { node_modules: null });
    let refusals = 0;
    for (const path of Object.keys(contents(whole.dir, [OBJECTS]))) {
      const me = practiceIn(folder());
      cpSync(whole.dir, me.dir, { recursive: true });
      damage(me.dir, path, DAMAGE[kind]);
      const said = await attempt(me, move);
      if (contents(me.dir)['src/a.ts'] === after['src/a.ts']) {
        expect(contents(me.dir)).toEqual(after);
        continue;
      }
      expect([contents(me.dir), said]).toEqual([before, expect.stringContaining('damaged')]);
      refusals++;
    }
    // The commit, its two trees, and the file that is nowhere else.
    expect(refusals).toBeGreaterThanOrEqual(4);
  });
});

it('is not poisoned by a damaged copy of what it saves', async () => {
  const me = await practice(GREEN);
  await me.green();
  damage(me.dir, objectOf(me.dir, 'main:src/a.ts'));
  await me.green();
  write(me.dir, LATER);
  await me.revert();
  expect(contents(me.dir)).toEqual(GREEN);
});

it('reaches the saves behind a damaged one, by undoing again', async () => {
  const me = await practice(GREEN);
  await me.goTo(4);
  write(me.dir, LATER);
  await me.goTo(5);
  damage(me.dir, objectOf(me.dir, 'main^:src/a.ts'));
  await expect(me.undo()).rejects.toThrow('damaged');
  await me.undo();
  expect(contents(me.dir)).toEqual(GREEN);
});

it('keeps the saves that are whole when the newest commit is damaged', async () => {
  const me = await practice(GREEN);
  await me.goTo(4);
  damage(me.dir, objectOf(me.dir, 'main'));
  await me.undo();
  expect(contents(me.dir)).toEqual(GREEN);
});

it('gives up an interrupted move that damage keeps it from finishing', async () => {
  const me = await practice(GREEN);
  const state = read(me.dir, '.kata/state.json');
  await me.goTo(4);
  damage(me.dir, objectOf(me.dir, 'main:src/fizz-buzz.ts'));
  // As a kill leaves it: one file set aside, and nothing yet in place.
  write(me.dir, { src: null, 'src/.kata-aside/a.ts': 'green', '.kata/state.json': state });
  await me.workspace.load();
  expect(me.workspace.takeRepairs()).toEqual([
    expect.stringMatching(/"goto" could not be finished/),
  ]);
  expect(contents(me.dir, ['src'])).toEqual({ 'src/a.ts': 'green' });
  await me.undo();
  expect(contents(me.dir)).toEqual(GREEN);
});

it('offers the save when the commit of an interrupted move is lost', async () => {
  const me = await practice(GREEN);
  const saved = await save(me.workspace, await me.workspace.load(), 1);
  await me.workspace.replace(
    saved.state,
    { event: 'goto', stepNumber: 1, progress: saved.state.progress },
    new Map(),
  );
  await me.workspace.store(saved.state);
  damage(me.dir, objectOf(me.dir, 'main'));
  await me.undo();
  expect([contents(me.dir), me.workspace.takeRepairs()]).toEqual([
    GREEN,
    [expect.stringContaining('during a move')],
  ]);
});
