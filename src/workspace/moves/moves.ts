// The commands that change a learner's files or step. Each saves everything first.
import type { FileDiff } from '../../common/diff';
import { type Files, mergeFiles } from '../../common/files';
import { phaseFiles } from '../../kata/changes';
import { readFolder } from '../../kata/contents';
import { phaseBefore, type Step, stepLabel } from '../../kata/kata';
import type { Workspace } from '../workspace';
import { differingPaths, type Tree } from '../../common/tree';
import type { Light } from '../../runner/verdict';
import type { Constraint } from '../constraints';
import { type Course, courseOf } from '../course';
import type { Progress, State } from '../progress';
import { newStepState } from '../step-state';
import type { ActionLabels } from '../action-labels';
import { filesAfterGoto, filesAfterNext, filesAfterRestore } from './files';
import {
  describeGiven,
  describeGoto,
  describeLeaving,
  describeRevert,
  findChanges,
} from './messages';
import { recallGreen, save } from './saves';

export interface Move {
  /** Undefined when there was nothing to do. */
  state?: State;
  approved?: FileDiff[];
  /** What happened, given the files and the light of the check that follows, if one does. */
  say(files: Tree, light?: Light): string[];
}

export async function advance(
  workspace: Workspace,
  state: State,
  { kata, step }: Course,
  isSkip: boolean,
  labels?: ActionLabels,
): Promise<{ state: State; said: string[] }> {
  const next = kata.steps[step.number];
  const progress: Progress = {
    ...state.progress,
    results: { ...state.progress.results, [step.slug]: isSkip ? 'skipped' : 'done' },
    ...(next ? { step: next.slug, visit: newStepState() } : { finished: true }),
  };
  const event = isSkip ? 'skip' : 'next';
  const entry = { event, stepNumber: (next ?? step).number, progress } as const;
  const left = describeLeaving(step, isSkip, labels);

  const given = next && readFolder(next, 'given');
  if (!next || !given?.size) {
    const { tree } = await workspace.read();
    return { state: await workspace.record(state, entry, tree), said: [left] };
  }
  const saved = await save(workspace, state, step.number);
  const moved = await workspace.replace(saved.state, entry, filesAfterNext(saved.files, given));
  return { state: moved.state, said: [left, ...describeGiven(given, moved, next.name)] };
}

/** Installs the code that a step starts from. */
export async function goTo(
  workspace: Workspace,
  state: State,
  { kata, step: from }: Course,
  step: Step,
): Promise<Move> {
  const given = readFolder(step, 'given');
  const start = phaseFiles(phaseBefore(kata, step.phases[0]!));
  const saved = await save(workspace, state, from.number);
  const progress = {
    ...state.progress,
    step: step.slug,
    finished: false,
    visit: newStepState(),
    greenTests: [],
    green: undefined,
    lastGreen: null,
    undo: [...state.progress.undo, saved.state.head],
  };
  const entry = { event: 'goto', stepNumber: step.number, progress } as const;
  const wanted = filesAfterGoto(saved.files, given, start);
  const moved = await workspace.replace(saved.state, entry, wanted);
  return {
    state: moved.state,
    say: (files) => describeGoto(findChanges(moved, files), stepLabel(step)),
  };
}

/** `constraint` is set when it is not the learner who asks. */
export async function revert(
  workspace: Workspace,
  state: State,
  course?: Course,
  constraint?: Constraint,
): Promise<Move> {
  const { lastGreen, undo } = state.progress;
  if (!lastGreen) return { say: () => ['There is no green to go back to yet.'] };
  const stepNumber = course?.step.number ?? null;
  const saved = await save(workspace, state, stepNumber);
  const green = await recallGreen(workspace, lastGreen);
  const given = givenSince(green.progress, course);
  // A constraint takes back only what the learner typed.
  const tree = (constraint && (await workspace.withGitChanges?.(green, saved.files))) ?? green.tree;
  const fromGit = differingPaths(green.tree, tree);
  const wanted = filesAfterRestore(saved.files, { ...green, tree }, given);
  const progress = { ...state.progress, undo: [...undo, saved.state.head] };
  const moved =
    differingPaths(saved.files, wanted).length === 0
      ? { state: saved.state, before: saved.files, wanted, done: [] }
      : await workspace.replace(
          saved.state,
          { event: 'revert', stepNumber, progress, constraint },
          wanted,
        );
  const kept = [...given.keys()].filter((path) => !green.tree.has(path));
  return {
    state: moved.state,
    say: (files, light) =>
      describeRevert(findChanges(moved, files), light, { ...green, givenSince: kept, fromGit }),
  };
}

function givenSince(then: Progress, course?: Course): Files {
  if (!course) return new Map();
  const { kata, step } = course;
  const steps = kata.steps.slice(courseOf(kata, then).step.number, step.number);
  return mergeFiles(...steps.map((it) => readFolder(it, 'given')));
}
