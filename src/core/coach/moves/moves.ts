// The commands that change a learner's files or step. Each saves everything first.
import { DamagedHistoryError, type Stored } from '../../../node/workspace/journal';
import { readWork } from '../../../node/workspace/work-files';
import type { Workspace } from '../../../node/workspace/workspace';
import { KataError } from '../../errors';
import { type Files, isSameBytes, mergeFiles } from '../../files';
import { phaseFiles } from '../../kata/changes';
import { readFolder } from '../../kata/contents';
import { phaseBefore, type Step, stepLabel } from '../../kata/kata';
import { differingPaths, type Tree } from '../../tree';
import type { Light } from '../../verdict';
import { type Course, courseOf } from '../course';
import { newVisit, type Progress, type State } from '../progress';
import { filesAfterGoto, filesAfterNext, filesAfterRestore } from './files';
import { describeGoto, describeRevert, describeUndo, findChanges } from './messages';

export interface Move {
  /** Undefined when there was nothing to do. */
  state?: State;
  /** What happened, given the files and the light of the check that follows. */
  say(files: Tree, light: Light): string[];
}

export function advance(
  workspace: Workspace,
  state: State,
  { kata, step }: Course,
  result: 'done' | 'skipped',
): { state: State; said: string[] } {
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

  const given = next ? readFolder(next, 'given') : new Map<string, Uint8Array>();
  if (given.size === 0)
    return { state: workspace.record(state, entry, readWork(workspace.dir)), said };
  const saved = workspace.save(state, step.number);
  const moved = workspace.replace(saved, entry, filesAfterNext(saved.files, given));
  for (const [path, bytes] of given) {
    if (moved.done.includes(path)) said.push(`This step hands you ${path}.`);
    else if (!isSameBytes(saved.files.get(path)?.bytes ?? new Uint8Array(), bytes))
      said.push(`Your ${path} stays. The step's is in ${next?.name}/given/.`);
  }
  return { state: moved.state, said };
}

/** Installs the code that a step starts from. */
export function goTo(
  workspace: Workspace,
  state: State,
  { kata, step: from }: Course,
  step: Step,
): Move {
  const [given, start] = [
    readFolder(step, 'given'),
    phaseFiles(phaseBefore(kata, step.phases[0]!)),
  ];
  const saved = workspace.save(state, from.number);
  const progress = {
    ...state.progress,
    step: step.slug,
    finished: false,
    visit: newVisit(),
    greenTests: [],
    lastGreen: null,
    undo: [...state.progress.undo, saved.state.head],
  };
  const entry = { event: 'goto', stepNumber: step.number, progress } as const;
  const moved = workspace.replace(saved, entry, filesAfterGoto(saved.files, given, start));
  return {
    state: moved.state,
    say: (files) => describeGoto(findChanges(moved, files), stepLabel(step)),
  };
}

export function revert(workspace: Workspace, state: State, course?: Course): Move {
  const { lastGreen, undo } = state.progress;
  if (!lastGreen) return { say: () => ['There is no green to go back to yet.'] };
  const stepNumber = course?.step.number ?? null;
  const saved = workspace.save(state, stepNumber);
  const green = readGreen(workspace, lastGreen);
  const given = readGivenSince(green.progress, course);
  const wanted = filesAfterRestore(saved.files, green, given);
  const progress = { ...state.progress, undo: [...undo, saved.state.head] };
  const moved =
    differingPaths(saved.files, wanted).length === 0
      ? { state: saved.state, before: saved.files, wanted, done: [] }
      : workspace.replace(saved, { event: 'revert', stepNumber, progress }, wanted);
  const givenSince = [...given.keys()].filter((path) => !green.tree.has(path));
  return {
    state: moved.state,
    say: (files, light) =>
      describeRevert(findChanges(moved, files), light, { ...green, givenSince }),
  };
}

export function undo(workspace: Workspace, state: State, course?: Course): Move {
  const older = [...state.progress.undo];
  const target = older.pop();
  if (!target)
    return { say: () => ['There is nothing to undo: undo takes back a goto or a revert.'] };
  const saved = workspace.save(state, course?.step.number ?? null);
  const then = readSave(workspace, saved.state, target, older);
  const progress = { ...then.progress, undo: [saved.state.head, ...older] };
  const entry = { event: 'undo', stepNumber: then.stepNumber, progress } as const;
  const moved = workspace.replace(saved, entry, filesAfterRestore(saved.files, then));
  return {
    state: moved.state,
    say: (files) => describeUndo(findChanges(moved, files), older.length + 1),
  };
}

function readGivenSince(then: Progress, course?: Course): Files {
  if (!course) return new Map();
  const steps = course.kata.steps.slice(
    courseOf(course.kata, then).step.number,
    course.step.number,
  );
  return mergeFiles(...steps.map((step) => readFolder(step, 'given')));
}

function readGreen(workspace: Workspace, id: string): Stored {
  try {
    return workspace.journal.read(id);
  } catch (error) {
    if (!(error instanceof DamagedHistoryError)) throw error;
    throw new KataError(
      error.message,
      'No file was changed. Get to green by hand: revert works again from there.',
    );
  }
}

/** A damaged save goes to the far end of the ring, or it would bar the way to the older ones. */
function readSave(workspace: Workspace, state: State, id: string, older: string[]): Stored {
  try {
    return workspace.journal.read(id);
  } catch (error) {
    if (!(error instanceof DamagedHistoryError) || older.length === 0) throw error;
    workspace.store({ ...state, progress: { ...state.progress, undo: [id, ...older] } });
    throw new KataError(error.message, 'No file was changed. Undo again for the save before it.');
  }
}
