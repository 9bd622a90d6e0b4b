import { join } from 'node:path';
import { courseOf } from '../../src/workspace/course';
import { advance, goTo, revert } from '../../src/workspace/moves/moves';
import { undo } from '../../src/workspace/moves/undo';
import { findKata } from '../../src/kata/node/catalogue';
import { ensureWorkspace } from '../../src/workspace/node/create';
import { DiskWorkspace } from '../../src/workspace/node/workspace';
import { folder, write } from './folders';

/** A new workspace with some files in it. */
export async function practice(files = {}, name = 'fizzbuzz') {
  const dir = join(folder(), 'workspace');
  await ensureWorkspace(dir, () => findKata(name));
  write(dir, files);
  return practiceIn(dir, name);
}

/** Makes moves in a workspace with no run of Jest: the test says what the light is. */
export function practiceIn(dir, name = 'fizzbuzz') {
  const [workspace, kata] = [new DiskWorkspace(dir), findKata(name)];
  const move = async (make, ...more) => {
    const state = await workspace.load();
    return make(workspace, state, courseOf(kata, state.progress), ...more);
  };
  const said = async (made, light = 'green') => {
    const { say } = await made;
    return say((await workspace.read()).tree, light).join('\n');
  };
  return {
    dir,
    workspace,
    async green() {
      const state = await workspace.load();
      const run = { light: 'green', tests: 1, assertions: 1, skipped: 0 } as const;
      const entry = { event: 'check', stepNumber: 1, run, progress: state.progress } as const;
      await workspace.record(state, entry, (await workspace.read()).tree);
    },
    skip: async () => (await move(advance, true)).said.join('\n'),
    goTo: (number) => said(move(goTo, kata.steps[number - 1])),
    revert: (light = 'green') => said(move(revert), light),
    undo: async () => said(undo(workspace, await workspace.load(), kata)),
  };
}
