// Brings back a saved state of the history, or one file of it.
import { diffFiles, type FileDiff } from '../../common/diff';
import { KataError } from '../../common/errors';
import { differingPaths, toFiles } from '../../common/tree';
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
  const paths = path ? [path] : undefined;
  const { tree: now } = await workspace.read();
  const isSameStep = path !== undefined || target.progress.step === state.progress.step;
  if (isSameStep && differingPaths(now, filesAfter(now, target, paths)).length === 0)
    return {
      say: () => [`${path ? `${path} is` : 'Your files are'} as in state ${number} already.`],
    };

  const saved = await save(workspace, state, stepNumberOf(kata, state.progress));
  return putBack(workspace, saved, kata, {
    target,
    paths,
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
  const known = [...target.tree.keys(), ...(await workspace.read()).tree.keys()];
  if (!path || known.includes(path)) return target;
  const near = known.find((it) => it.endsWith(`/${path}`) || it.startsWith(`${path}/`));
  throw new KataError(
    `there is no file ${path}, now or in state ${number}.`,
    `${near ? `Did you mean ${near}? ` : ''}Run \`kata undo --to ${number} --diff\` to see the files that differ.`,
  );
}
