import { asOfLastRun, hasWork } from '../../../src/workspace/browser/earlier';
import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { pageWorkspace } from '../../support/page-workspace';

const run = { light: 'red', tests: 1, assertions: 1, skipped: 0 };
const ACTS = {
  type: ({ write }) => write({ 'src/typed.ts': 'a' }),
  run: ({ workspace }, entry) =>
    workspace.record(workspace.state, { ...entry, run }, workspace.tree),
  save: ({ workspace }, entry) =>
    workspace.record(workspace.state, { ...entry, event: 'save' }, workspace.tree),
  goto: ({ workspace }, entry) =>
    workspace.replace(
      workspace.state,
      { ...entry, event: 'goto' },
      toTree(textFiles({ 'src/ours.ts': '' })),
    ),
};

it.each([
  ['run', false, []],
  ['save goto run', false, ['src/ours.ts']],
  ['type', true, []],
  ['type run', true, ['src/typed.ts']],
  ['run type save', true, []],
  ['type save goto', true, ['src/ours.ts']],
])('after "%s", there is work: %s, and the last run had %j', async (acts, isWork, paths) => {
  const me = pageWorkspace();
  const { workspace } = me;
  for (const act of acts.split(' '))
    await ACTS[act](me, { event: 'check', stepNumber: 1, progress: workspace.state.progress });
  const { tree } = await asOfLastRun(workspace).read();
  expect([hasWork(workspace), [...tree.keys()]]).toEqual([isWork, paths]);
});

it('gives the files of a run that got its turn first', async () => {
  const me = pageWorkspace();
  const entry = { event: 'check', stepNumber: 1, progress: me.workspace.state.progress };
  await ACTS.run(me, entry);
  const waiting = asOfLastRun(me.workspace);
  await ACTS.type(me);
  await ACTS.run(me, entry);
  expect([...(await waiting.read()).tree.keys()]).toEqual(['src/typed.ts']);
});
