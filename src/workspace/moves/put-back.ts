// What every undo and restore ends in: earlier files take the place of the learner's, once saved.
import { filterTree, layOver, type Tree } from '../../common/tree';
import type { Kata } from '../../kata/kata';
import { courseIfAny } from '../course';
import type { Progress, Recalled } from '../progress';
import type { Workspace } from '../workspace';
import { filesAfterRestore } from './files';
import { findChanges, type Restored } from './messages';
import type { Move } from './moves';
import type { Saved } from './saves';

interface RestorePlan {
  target: Recalled;
  /** Undefined for all files. */
  paths?: string[];
  /** Whether the step, and how far the learner was in it, come back too. */
  withProgress: boolean;
  cause?: string;
  /** The saves that the terminal's undo goes through afterwards. */
  undo: string[];
  describe(restored: Restored): string[];
}

export async function putBack(
  workspace: Workspace,
  saved: Saved,
  kata: Kata | undefined,
  { target, paths, withProgress, cause, undo, describe }: RestorePlan,
): Promise<Move> {
  const now = saved.state.progress;
  // What the learner has been through, and has chosen since, is not undone.
  const kept = {
    kata: now.kata,
    tally: now.tally,
    constraints: now.constraints,
    turns: now.turns,
    target: now.target,
  };
  const progress: Progress = { ...(withProgress ? target.progress : now), ...kept, undo };
  const [from, to] = [now, progress].map((it) => courseIfAny(kata, it)?.step);
  const entry = { event: 'undo', stepNumber: to?.number ?? null, cause, progress } as const;
  const moved = await workspace.replace(saved.state, entry, filesAfter(saved.files, target, paths));
  return {
    state: moved.state,
    say: (files) => describe({ changes: findChanges(moved, files), from, to }),
  };
}

export function filesAfter(now: Tree, target: Recalled, paths?: string[]): Tree {
  const whole = filesAfterRestore(now, target);
  if (!paths) return whole;
  return layOver(
    filterTree(now, (path) => !paths.includes(path)),
    filterTree(whole, (path) => paths.includes(path)),
  );
}
