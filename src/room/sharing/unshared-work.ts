import { treeIdOf } from '../../git/objects';
import type { Tree } from '../../common/tree';
import type { Recorded } from '../../workspace/progress';

/** The entries of a history, and the files, which may be ahead of it. */
interface Version {
  entries: Recorded[];
  tree: Tree;
}

/** Whether someone has a run, or any state of the files, that the others lack. */
export function hasUnsharedWork(own: Version, shared: Version): boolean {
  const [ids, treeIds] = [new Set(shared.entries.map(({ id }) => id)), new Set(treeIdsIn(shared))];
  return (
    own.entries.some(({ id, event }) => event === 'check' && !ids.has(id)) ||
    treeIdsIn(own).some((id) => !treeIds.has(id))
  );
}

function treeIdsIn({ entries, tree }: Version): string[] {
  return [...entries.map(({ treeId }) => treeId), treeIdOf(tree)];
}
