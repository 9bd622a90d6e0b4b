import type { Kata, PhaseKind } from '../kata/kata';
import type { Light, Verdict } from '../verdict';
import { courseOf } from './course';
import type { Progress } from './progress';
import type { Advice } from './rules/advice';
import { goalsInView } from './rules/in-hand';
import { taskFor } from './rules/task';
import { TERMINAL, type Ways } from './ways';

/** What a check found. */
export interface Checked {
  verdict: Verdict;
  advice: Advice[];
  notes: string[];
}

/** Where a learner stands: the JSON of `check`, `next`, `goto` and `status`. */
export interface Report extends Checked {
  workspace: string;
  /** Null in free practice, like `step`. */
  kata: string | null;
  step: number | null;
  steps: number;
  title: string;
  phase: PhaseKind;
  finished: boolean;
  skippedSteps: number[];
  /** What is due, as a few words that start with a verb. */
  due: string;
  task: string;
  /** The checklist of the refactoring that is under way. */
  goals: { say: string; met: boolean }[];
  /** The titles of the test list: those still to do, and those ticked off. */
  todo: string[];
  todoDone: string[];
  /** The files to edit, counted from the workspace. */
  files: string[];
  lights: Light[];
}

export function toReport(
  workspace: string,
  kata: Kata | undefined,
  progress: Progress,
  checked: Checked,
  ways: Ways = TERMINAL,
): Report {
  const { visit, finished, results, lights, todo = [] } = progress;
  const step = kata && courseOf(kata, progress).step;
  const task = taskFor(step, visit, ways);
  return {
    workspace,
    kata: kata?.name ?? null,
    step: step?.number ?? null,
    steps: kata?.steps.length ?? 0,
    title: step?.title ?? 'Free practice',
    phase: visit.phase,
    finished,
    skippedSteps:
      kata?.steps.filter(({ slug }) => results[slug] === 'skipped').map(({ number }) => number) ??
      [],
    due: finished ? 'Choose what is next' : task.due,
    goals: step && !finished ? goalsInView(step, visit) : [],
    todo: todo.filter(({ done }) => !done).map(({ title }) => title),
    todoDone: todo.filter(({ done }) => done).map(({ title }) => title),
    task: finished ? `You have finished the kata. ${ways.afterFinishing}` : task.text,
    files: finished ? [] : task.files,
    lights,
    ...checked,
  };
}
