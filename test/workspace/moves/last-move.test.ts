import { recordFileMove, removeWorkFile } from '../../../src/workspace/moves/file-moves';
import { decode } from '../../../src/common/text';
import { filterTree } from '../../../src/common/tree';
import { ONE, ONLY_3, THREE, toyPractice, toySource, toyTests } from '../../support/toy';

function fileMove({ workspace }, cause, texts, gone = '') {
  const before = workspace.tree;
  workspace.tree = filterTree(before, (path) => path !== gone);
  workspace.write(texts);
  return recordFileMove(workspace, cause, before, workspace.tree);
}

const ACTS = {
  red: ({ save }) => save(toyTests(ONE, THREE)),
  green: ({ save }) => save(toySource(ONLY_3)),
  mistype: ({ workspace }) => workspace.write(toySource('nn')),
  notes: ({ workspace }) => workspace.write({ 'src/notes.md': 'mine' }),
  add: (me) => fileMove(me, 'adding src/a.md', { 'src/a.md': '' }),
  fill: ({ workspace }) => workspace.write({ 'src/a.md': 'typed' }),
  rename: (me) => fileMove(me, 'renaming src/a.md', { 'src/b.md': '' }, 'src/a.md'),
  remove: ({ workspace }) => removeWorkFile(workspace, 'src/notes.md'),
  revert: ({ coach }) => coach.revert(),
  next: ({ coach }) => coach.next(),
  goto: ({ coach }) => coach.goTo('3'),
  restore: ({ coach }) => coach.restore(2),
  undo: ({ coach }) => coach.undoLastMove(),
};

async function after(acts) {
  const me = await toyPractice();
  for (const act of acts.split(' ')) await ACTS[act](me);
  return me;
}

const standing = ({ workspace: { tree, state } }) => ({
  step: state.progress.step,
  files: Object.fromEntries([...tree].map(([path, { bytes }]) => [path, decode(bytes)])),
});

it.each([
  ['notes remove', 'removing src/notes.md', 'notes'],
  ['notes remove green', 'removing src/notes.md', 'notes green'],
  ['notes remove add rename', 'renaming src/a.md', 'add'],
  ['add notes', 'adding src/a.md', 'notes'],
  ['red revert', 'going back to green', 'red'],
  ['red revert notes', 'going back to green', 'red notes'],
  ['red notes goto', 'going to step 03', 'red notes'],
  ['red green next', 'finishing step 02', 'red green'],
  ['red restore', 'restoring state 2', 'red'],
])('after "%s", takes back %s and nothing else', async (acts, name, without) => {
  const me = await after(acts);
  const { said } = await me.coach.undoLastMove();
  expect(said[0]).toBe(`Undo took back ${name}.`);
  expect(standing(me)).toEqual(standing(await after(without)));
});

it.each([
  ['red revert red green next mistype', 'You have edited src/say.ts since finishing step 02'],
  ['add fill', 'You have edited src/a.md since adding src/a.md'],
  ['goto notes', 'You have edited src/notes.md since going to step 03'],
  ['notes remove undo', 'There is nothing to undo'],
])('after "%s", changes and runs nothing, and says why', async (acts, why) => {
  const me = await after(acts);
  const before = standing(me);
  me.runner.run.mockClear();
  expect(await me.coach.undoLastMove()).toEqual({ said: [expect.stringContaining(why)] });
  expect(standing(me)).toEqual(before);
  expect(me.runner.run).not.toHaveBeenCalled();
});

it("leaves a removed file within reach of the terminal's undo", async () => {
  const me = await after('notes remove');
  await me.coach.undo();
  expect(standing(me).files['src/notes.md']).toBe('mine');
});
