import { treeIdOf } from '../../git/objects';
import type { Tree } from '../../common/tree';
import type { Recorded } from '../../workspace/progress';

/** The entries of a history, and files that may be ahead of it. */
export interface Versions {
  entries: Recorded[];
  trees: Tree[];
}

/** Whether someone who drove has any version of the files that the others never got. */
export function hasUnsharedWork(own: Versions, shared: Versions): boolean {
  const known = new Set(treeIdsIn(shared));
  return treeIdsIn(own).some((id) => !known.has(id));
}

function treeIdsIn({ entries, trees }: Versions): string[] {
  return [...entries.map(({ treeId }) => treeId), ...trees.map(treeIdOf)];
}
