// The commands that change a learner's files or step. Each saves everything first.
import { mergeFiles } from '../base/files';
import { count } from '../base/text';
import { toTree } from '../history/write-commits';
import { phaseFiles } from '../workbook/changes';
import { readFolder } from '../workbook/contents';
import { phaseBefore, type Step, stepLabel } from '../workbook/kata';
import type { Course } from './course';
import { newVisit, type State } from './workspace/progress';
import { isSameTree, readWork } from './workspace/work-files';
import type { Workspace } from './workspace/workspace';

export interface Move {
  /** Undefined when there was nothing to do. */
  state?: State;
  said: string[];
}

const UNDO_HINT = 'Your work is saved, and undo brings it back.';

export function advance(
  workspace: Workspace,
  state: State,
  { kata, step }: Course,
  result: 'done' | 'skipped',
): Move {
  const next = kata.steps[step.number];
  const event = result === 'done' ? 'next' : 'skip';
  const results = { ...state.progress.results, [step.slug]: result };
  const said = [
    `You ${result === 'done' ? 'finished' : 'skipped'} ${stepLabel(step)}, "${step.title}".`,
  ];
  const progress = {
    ...state.progress,
    results,
    ...(next ? { step: next.slug, visit: newVisit() } : { finished: true }),
  };
  const entry = { event, stepNumber: (next ?? step).number, progress } as const;

  const [given, work] = [
    next ? readFolder(next, 'given') : new Map<string, Buffer>(),
    readWork(workspace.dir),
  ];
  if (given.size === 0) return { state: workspace.record(state, entry, work), said };
  for (const [path, bytes] of given) {
    if (!work.has(path)) said.push(`This step hands you ${path}.`);
    else if (!work.get(path)?.bytes.equals(bytes))
      said.push(`Your ${path} stays. The step's is in ${next?.name}/given/.`);
  }
  const moved = workspace.replace(state, step.number, (_, files) => ({
    entry,
    tree: new Map([...toTree(given), ...files]),
  }));
  return { state: moved, said };
}

/** Installs the code that a step starts from. */
export function goTo(
  workspace: Workspace,
  state: State,
  { kata, step: from }: Course,
  step: Step,
): Move {
  const start = phaseBefore(kata, step.phases[0]!);
  const tree = toTree(mergeFiles(readFolder(step, 'given'), phaseFiles(start)));
  const moved = workspace.replace(state, from.number, (saved) => {
    const undo = [...state.progress.undo, saved];
    const progress = {
      ...state.progress,
      step: step.slug,
      finished: false,
      visit: newVisit(),
      greenTests: [],
      lastGreen: null,
      undo,
    };
    return { entry: { event: 'goto', stepNumber: step.number, progress }, tree };
  });
  return { state: moved, said: [`You are at the start of ${stepLabel(step)}. ${UNDO_HINT}`] };
}

export function revert(workspace: Workspace, state: State, stepNumber: number | null): Move {
  const { lastGreen, undo } = state.progress;
  if (!lastGreen) return { said: ['There is no green to go back to yet.'] };
  const tree = workspace.journal.tree(lastGreen);
  if (isSameTree(tree, readWork(workspace.dir)))
    return { state, said: ['You are at the last green already.'] };
  const moved = workspace.replace(state, stepNumber, (saved) => ({
    entry: { event: 'revert', stepNumber, progress: { ...state.progress, undo: [...undo, saved] } },
    tree,
  }));
  return { state: moved, said: [`You are back at the last green. ${UNDO_HINT}`] };
}

export function undo(workspace: Workspace, state: State, stepNumber: number | null): Move {
  const older = [...state.progress.undo];
  const target = older.pop();
  if (!target) return { said: ['There is nothing to undo: undo takes back a goto or a revert.'] };
  const [then, tree] = [workspace.journal.entry(target), workspace.journal.tree(target)];
  const moved = workspace.replace(state, stepNumber, (saved) => ({
    entry: {
      event: 'undo',
      stepNumber: then.stepNumber,
      progress: { ...then.progress, undo: [saved, ...older] },
    },
    tree,
  }));
  return {
    state: moved,
    said: [
      `Your files are back as they were. What they replaced is saved too, ${count(older.length + 1, 'more undo')} away.`,
    ],
  };
}
