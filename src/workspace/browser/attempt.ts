import { type Progress, type State, stateAt } from '../progress';
import { type Files, filterFiles } from '../../common/files';
import { History } from '../history';
import { isIgnored } from '../../common/paths';
import { toTree, type Tree } from '../../common/tree';

/** All of one go at a kata. `tree` is the files as they are now, which may be ahead of the history. */
export interface Attempt {
  history: History;
  state: State;
  tree: Tree;
}

export function newAttempt(progress: Progress, files: Files): Attempt {
  const [history, tree] = [
    new History(new Map()),
    toTree(filterFiles(files, (path) => !isIgnored(path))),
  ];
  const entry = { event: 'start', stepNumber: null, progress } as const;
  return { history, tree, state: stateAt(history.append(entry, tree, secondsNow()), entry) };
}

export function secondsNow(): number {
  return Math.floor(Date.now() / 1000);
}
