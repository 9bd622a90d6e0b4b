// The moves that bring back something saved: a state of the history, or what the last move replaced.
import { diffFiles, type FileDiff } from '../../common/diff';
import { KataError } from '../../common/errors';
import type { Workspace } from '../workspace';
import { differingPaths, filterTree, layOver, toFiles, type Tree } from '../../common/tree';
import { type Course, courseOf } from '../course';
import type { Progress, Recalled, State } from '../progress';
import { filesAfterRestore } from './files';
import { editsInTheWay, findLastMove, pathsMoved } from './last-move';
import {
  describeEditsInTheWay,
  describeRestore,
  describeUndo,
  describeUndoneMove,
  findChanges,
  NO_LAST_MOVE,
  type Restored,
} from './messages';
import type { Move } from './moves';
import { listSavedStates } from './saved-states';
import { recallSave, save } from './saves';

/** Why a move was not made. Nothing has been changed or run. */
export interface Refusal {
  refusal: string;
}

/** A saved state by its number: all of it, or one file. */
export interface Choice {
  number: number;
  path?: string;
}

interface Plan {
  then: Recalled;
  /** Undefined for all files. */
  paths?: string[];
  /** Whether the step, and how far the learner was in it, come back too. */
  withProgress: boolean;
  cause?: string;
  /** The saves that the terminal's undo goes through afterwards. */
  undo: string[];
}

/** The terminal's undo, which goes round a ring of saves. */
export async function undo(workspace: Workspace, state: State, course?: Course): Promise<Move> {
  const older = [...state.progress.undo];
  const target = older.pop();
  if (!target)
    return { say: () => ['There is nothing to undo: undo takes back a goto or a revert.'] };
  const saved = await save(workspace, state, course?.step.number ?? null);
  const then = await recallSave(workspace, saved.state, target, older);
  const plan = { then, withProgress: true, undo: [saved.state.head, ...older] };
  return putBack(workspace, saved, course, plan, (it) => describeUndo(it, older.length + 1));
}

export async function restore(
  workspace: Workspace,
  state: State,
  course: Course | undefined,
  { number, path }: Choice,
): Promise<Move> {
  const then = await recallChoice(workspace, course, { number, path });
  const saved = await save(workspace, state, course?.step.number ?? null);
  const plan = {
    then,
    paths: path ? [path] : undefined,
    withProgress: !path,
    cause: `restoring ${path ? `${path} from ` : ''}state ${number}`,
    undo: [...state.progress.undo, saved.state.head],
  };
  return putBack(workspace, saved, course, plan, (it) => describeRestore(it, number, path));
}

export async function previewRestore(
  workspace: Workspace,
  course: Course | undefined,
  choice: Choice,
): Promise<FileDiff[]> {
  const then = await recallChoice(workspace, course, choice);
  const { tree: now } = await workspace.read();
  const wanted = filesAfter(now, then, choice.path ? [choice.path] : undefined);
  return diffFiles(toFiles(now), toFiles(wanted));
}

export async function undoLastMove(
  workspace: Workspace,
  state: State,
  course?: Course,
): Promise<Move | Refusal> {
  const move = findLastMove(await workspace.entries());
  if (!move) return { refusal: NO_LAST_MOVE };
  const then = await workspace.recall(move.before.id);
  const { tree: after } = await workspace.recall(move.entry.id);
  const files = { before: then.tree, after, now: (await workspace.read()).tree };
  const edits = editsInTheWay(move, files);
  if (edits.length > 0) return { refusal: describeEditsInTheWay(edits, move.name) };

  const saved = await save(workspace, state, course?.step.number ?? null);
  const plan = {
    then,
    paths: pathsMoved(move, files),
    withProgress: differingPaths(after, files.now).length === 0,
    undo: [...state.progress.undo, saved.state.head],
  };
  return putBack(workspace, saved, course, plan, (it) => describeUndoneMove(it, move.name));
}

async function recallChoice(
  workspace: Workspace,
  course: Course | undefined,
  { number, path }: Choice,
): Promise<Recalled> {
  const states = listSavedStates(await workspace.entries(), course?.kata);
  const chosen = states.find((state) => state.number === number);
  if (!chosen) {
    throw new KataError(
      `there is no saved state ${number}. They are numbered 1 to ${states.length}.`,
      'Run `kata undo --list` to see them.',
    );
  }
  const then = await workspace.recall(chosen.commit);
  if (!path || then.tree.has(path) || (await workspace.read()).tree.has(path)) return then;
  throw new KataError(
    `there is no file ${path}, now or in state ${number}.`,
    `Run \`kata undo --to ${number} --diff\` to see the files that differ.`,
  );
}

async function putBack(
  workspace: Workspace,
  saved: { state: State; files: Tree },
  course: Course | undefined,
  { then, paths, withProgress, cause, undo }: Plan,
  describe: (restored: Restored) => string[],
): Promise<Move> {
  const now = saved.state.progress;
  // What the learner has been through, and has chosen since, is not undone.
  const { kata, tally, constraints } = now;
  const progress: Progress = withProgress
    ? { ...then.progress, kata, tally, constraints, undo }
    : { ...now, undo };
  const step = course && courseOf(course.kata, progress).step;
  const entry = { event: 'undo', stepNumber: step?.number ?? null, cause, progress } as const;
  const moved = await workspace.replace(saved.state, entry, filesAfter(saved.files, then, paths));
  return {
    state: moved.state,
    say: (files) => describe({ changes: findChanges(moved, files), from: course?.step, to: step }),
  };
}

function filesAfter(now: Tree, then: Recalled, paths?: string[]): Tree {
  const whole = filesAfterRestore(now, then);
  if (!paths) return whole;
  return layOver(
    filterTree(now, (path) => !paths.includes(path)),
    filterTree(whole, (path) => paths.includes(path)),
  );
}
