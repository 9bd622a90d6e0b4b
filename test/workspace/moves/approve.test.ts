import { approve } from '../../../src/workspace/moves/approve';
import { newProgress } from '../../../src/workspace/progress';
import { toTree } from '../../../src/common/tree';
import { MemoryWorkspace } from '../../support/memory';

const TESTS = 'test/a.test.ts';

async function approveIn(bytes) {
  const workspace = new MemoryWorkspace(newProgress(null, null));
  workspace.tree = new Map(toTree(new Map([[TESTS, bytes]])));
  const written = { [TESTS]: 'café 1\n', 'test/a.snap': '1' };
  const { say } = await approve(workspace, workspace.state, null, workspace.tree, written);
  return { tree: workspace.tree, said: say(workspace.tree, 'red').join(' ') };
}

it('approves nothing when a file is neither UTF-8 nor UTF-16, and says why', async () => {
  const bytes = Buffer.from('café\n', 'latin1');
  const { tree, said } = await approveIn(bytes);
  expect(tree).toEqual(toTree(new Map([[TESTS, bytes]])));
  expect(said).toMatch(/^Nothing was approved.*test\/a\.test\.ts.*Save it as UTF-8/);
});

it('leaves a UTF-16 file in UTF-16', async () => {
  const { tree } = await approveIn(Buffer.from('\ufeffcafé\r\n', 'utf16le'));
  expect(Buffer.from(tree.get(TESTS).bytes).toString('utf16le')).toBe('\ufeffcafé 1\r\n');
});
