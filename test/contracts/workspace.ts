import { DamagedSaveError } from '../../src/workspace/progress';
import { textFiles } from '../../src/common/files';
import { isProgram } from '../../src/common/paths';
import { allFiles } from '../../src/runner/project';
import { decode } from '../../src/common/text';
import { filterTree, layOver, toTree } from '../../src/common/tree';

/** What every host's workspace must do. `open` gives a new one, and a way to write as an editor would. */
export function describeWorkspace(host, open) {
  const textsOf = (tree) =>
    Object.fromEntries(
      [...tree]
        .filter(([path]) => isProgram(path))
        .map(([path, { bytes }]) => [path, decode(bytes)]),
    );
  const entry = (state, more = {}) => ({
    event: 'check',
    stepNumber: 1,
    progress: state.progress,
    ...more,
  });
  const saved = async (texts, more = {}) => {
    const { workspace, write } = await open();
    write(texts);
    const first = await workspace.load();
    const state = await workspace.record(first, entry(first, more), (await workspace.read()).tree);
    return { workspace, write, state };
  };

  describe(`the workspace of ${host}`, () => {
    it('reads the same files for a run and for the history', async () => {
      const { workspace } = await saved({ 'src/a.ts': 'a', 'test/a.test.ts': 'b' });
      const { project, tree } = await workspace.read();
      expect(textsOf(tree)).toEqual({ 'src/a.ts': 'a', 'test/a.test.ts': 'b' });
      expect([...allFiles(project).keys()].sort()).toEqual([...tree.keys()].sort());
    });

    it('recalls an entry with its files, whatever is written later', async () => {
      const { workspace, write, state } = await saved({ 'src/a.ts': 'é' });
      write({ 'src/a.ts': 'later' });
      const { event, tree } = await workspace.recall(state.head);
      expect([event, textsOf(tree)]).toEqual(['check', { 'src/a.ts': 'é' }]);
      expect([await workspace.head(), await workspace.load()]).toEqual([state.head, state]);
    });

    it('lists its entries, oldest first, with an id that tells their files apart', async () => {
      const { workspace, state } = await saved({ 'src/a.ts': 'a' });
      const { tree } = await workspace.read();
      const { head } = await workspace.record(state, entry(state, { event: 'save' }), tree);
      const [start, check, save] = await workspace.entries();
      expect([start.event, check.id, save.id]).toEqual(['start', state.head, head]);
      expect([start.treeId === check.treeId, check.treeId === save.treeId]).toEqual([false, true]);
    });

    it('makes a green entry the last green', async () => {
      const run = { light: 'green', tests: 1, assertions: 1, skipped: 0 };
      const { state } = await saved({}, { run });
      expect(state.progress.lastGreen).toBe(state.head);
    });

    it('stores a state without moving its head', async () => {
      const { workspace, state } = await saved({});
      await workspace.store({ ...state, progress: { ...state.progress, finished: true } });
      expect(await workspace.load()).toMatchObject({
        head: state.head,
        progress: { finished: true },
      });
    });

    it('replaces files, says which, and keeps the old ones within reach', async () => {
      const { workspace, state } = await saved({ 'src/a.ts': 'a', 'src/b.ts': 'b' });
      const others = filterTree((await workspace.read()).tree, (path) => !isProgram(path));
      const wanted = layOver(others, toTree(textFiles({ 'src/a.ts': 'A', 'src/c.ts': 'C' })));
      const { done } = await workspace.replace(state, entry(state, { event: 'goto' }), wanted);
      expect(done.sort()).toEqual(['src/a.ts', 'src/b.ts', 'src/c.ts']);
      expect(textsOf((await workspace.read()).tree)).toEqual({ 'src/a.ts': 'A', 'src/c.ts': 'C' });
      expect(textsOf((await workspace.recall(state.head)).tree)['src/b.ts']).toBe('b');
      expect(workspace.takeRepairs()).toEqual([]);
    });

    it('rejects an entry that it cannot read', async () => {
      const { workspace } = await saved({});
      await expect(workspace.recall('f'.repeat(40))).rejects.toBeInstanceOf(DamagedSaveError);
    });

    it('lets commands take turns, also after one has failed', async () => {
      const { workspace } = await open();
      const steps = [];
      const command = async () => {
        steps.push('in');
        await new Promise(setImmediate);
        steps.push('out');
        throw new Error('no');
      };
      await Promise.allSettled([workspace.locked(command), workspace.locked(command)]);
      expect(steps).toEqual(['in', 'out', 'in', 'out']);
    });
  });
}
