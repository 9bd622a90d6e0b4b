// Brings back a saved state of the history, or one file of it.
import { diffFiles, type FileDiff } from '../../common/diff';
import { KataError } from '../../common/errors';
import { toFiles } from '../../common/tree';
import type { Kata } from '../../kata/kata';
import { stepNumberOf } from '../course';
import type { Recalled, State } from '../progress';
import type { Workspace } from '../workspace';
import { describeRestore } from './messages';
import type { Move } from './moves';
import { filesAfter, putBack } from './put-back';
import { listSavedStates } from './saved-states';
import { save } from './saves';

/** A saved state by its number: all of it, or one file. */
interface RestoreTarget {
  number: number;
  path?: string;
}

export async function restore(
  workspace: Workspace,
  state: State,
  kata: Kata | undefined,
  { number, path }: RestoreTarget,
): Promise<Move> {
  const target = await recallTarget(workspace, kata, { number, path });
  const saved = await save(workspace, state, stepNumberOf(kata, state.progress));
  return putBack(workspace, saved, kata, {
    target,
    paths: path ? [path] : undefined,
    withProgress: !path,
    cause: `restoring ${path ? `${path} from ` : ''}state ${number}`,
    undo: [...state.progress.undo, saved.state.head],
    describe: (restored) => describeRestore(restored, number, path),
  });
}

export async function previewRestore(
  workspace: Workspace,
  kata: Kata | undefined,
  { number, path }: RestoreTarget,
): Promise<FileDiff[]> {
  const target = await recallTarget(workspace, kata, { number, path });
  const { tree: now } = await workspace.read();
  return diffFiles(toFiles(now), toFiles(filesAfter(now, target, path ? [path] : undefined)));
}

/** Only a terminal lets the learner type a number or a path that is not there. */
async function recallTarget(
  workspace: Workspace,
  kata: Kata | undefined,
  { number, path }: RestoreTarget,
): Promise<Recalled> {
  const states = listSavedStates(await workspace.entries(), kata);
  const chosen = states.find((state) => state.number === number);
  if (!chosen) {
    throw new KataError(
      `there is no saved state ${number}. They are numbered 1 to ${states.length}.`,
      'Run `kata undo --list` to see them.',
    );
  }
  const target = await workspace.recall(chosen.commit);
  if (!path || target.tree.has(path) || (await workspace.read()).tree.has(path)) return target;
  throw new KataError(
    `there is no file ${path}, now or in state ${number}.`,
    `Run \`kata undo --to ${number} --diff\` to see the files that differ.`,
  );
}
