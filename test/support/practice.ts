import { join } from 'node:path';
import { takeSnapshot } from '../../src/core/coach/check';
import { courseOf } from '../../src/core/coach/course';
import { advance, goTo, revert, undo } from '../../src/core/coach/moves/moves';
import { findKata } from '../../src/node/kata/catalogue';
import { ensureWorkspace } from '../../src/node/workspace/create';
import { Workspace } from '../../src/node/workspace/workspace';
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
  const [workspace, kata] = [new Workspace(dir), findKata(name)];
  const move = (make, ...more) => {
    const state = workspace.load();
    return make(workspace, state, courseOf(kata, state.progress), ...more);
  };
  const said = ({ say }, light = 'green') => say?.(takeSnapshot(dir).tree, light).join('\n');
  return {
    dir,
    workspace,
    green() {
      const state = workspace.load();
      const run = { light: 'green', tests: 1, assertions: 1, skipped: 0 } as const;
      const entry = { event: 'check', stepNumber: 1, run, progress: state.progress } as const;
      workspace.record(state, entry, takeSnapshot(dir).tree);
    },
    skip: () => move(advance, 'skipped').said.join('\n'),
    goTo: (number) => said(move(goTo, kata.steps[number - 1])),
    revert: (light = 'green') => said(move(revert), light),
    undo: () => said(move(undo)),
  };
}
