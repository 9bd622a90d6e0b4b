// Two questions about the work that was there when the page opened.
import type { Work, Workspace } from '../workspace';
import { candidatesOf, toProject } from '../../runner/project';
import { differingPaths, toFiles } from '../../common/tree';
import type { Attempt } from './attempt';
import type { PageWorkspace } from './workspace';

/** Whether the learner has ever changed a file, as against only moving from step to step. */
export function hasWork({ history, state, tree }: Attempt): boolean {
  const entries = history.entries(state.head);
  return entries.some(({ id }, index) => {
    const next = entries[index + 1];
    if (next?.replaces) return false;
    return differingPaths(history.tree(id), next ? history.tree(next.id) : tree).length > 0;
  });
}

/** The files without what was typed since their last light, which nobody has asked to run yet. */
export function workAtLastRun({ history, state, dir }: PageWorkspace): Work {
  const { id } = history
    .entries(state.head)
    .findLast(({ run, event }) => run !== undefined || (event !== 'save' && event !== 'note'))!;
  const tree = history.tree(id);
  return { tree, project: toProject(dir, candidatesOf(toFiles(tree)), []) };
}

export function asOfLastRun(workspace: PageWorkspace): Workspace {
  return {
    dir: workspace.dir,
    // Not before it is asked: a newer run may take its turn first.
    read: async () => workAtLastRun(workspace),
    head: () => workspace.head(),
    entries: () => workspace.entries(),
    recall: (id) => workspace.recall(id),
    takeRepairs: () => workspace.takeRepairs(),
    locked: (act) => workspace.locked(act),
    load: () => workspace.load(),
    store: (state) => workspace.store(state),
    record: (...what) => workspace.record(...what),
    replace: (...what) => workspace.replace(...what),
  };
}
