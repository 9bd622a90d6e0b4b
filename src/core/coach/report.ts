import type { Kata, PhaseKind } from '../kata/kata';
import type { Light, Verdict } from '../verdict';
import type { Constraint } from './constraints/constraints';
import { courseIfAny, isOpen } from './course';
import type { Progress, Standing } from './progress';
import type { Advice } from './rules/advice';
import { goalsInView } from './rules/in-hand';
import { openTaskFor } from './rules/open-task';
import { sumUp } from './rules/tally';
import { type Task, taskFor } from './rules/task';
import { TERMINAL, type ActionLabels } from './action-labels';

/** What a check found. */
export interface Checked {
  verdict: Verdict;
  advice: Advice[];
  notes: string[];
}

/** Where a learner stands: the JSON of `check`, `next`, `goto` and `status`. */
export interface Report extends Checked {
  workspace: string;
  /** Null in free practice. */
  kata: string | null;
  /** Null in free and open practice, where `steps` is 0. */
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
  /** Set in open practice, and only there. */
  requirements?: Pick<Standing, 'title' | 'state'>[];
  /** A few sentences about the whole practice, once it is finished. */
  summary?: string;
  /** The titles of the test list: those still to do, and those ticked off. */
  todo: string[];
  todoDone: string[];
  /** The files to edit, counted from the workspace. */
  files: string[];
  lights: Light[];
  constraints: Constraint[];
}

export function toReport(
  workspace: string,
  kata: Kata | undefined,
  progress: Progress,
  checked: Checked,
  labels: ActionLabels = TERMINAL,
): Report {
  const { visit, finished, results, lights, todo = [] } = progress;
  const step = courseIfAny(kata, progress)?.step;
  const steps = step && kata ? kata.steps : [];
  const task = isOpen(kata, progress)
    ? openTaskFor(progress, labels, checked.verdict.light)
    : finished
      ? afterFinishing(labels)
      : taskFor(step, visit, labels);
  return {
    workspace,
    kata: kata?.name ?? null,
    step: step?.number ?? null,
    steps: steps.length,
    title: step?.title ?? (kata ? `${kata.title}, open practice` : 'Free practice'),
    phase: visit.phase,
    finished,
    skippedSteps: steps
      .filter(({ slug }) => results[slug] === 'skipped')
      .map(({ number }) => number),
    due: task.due,
    goals: step && !finished ? goalsInView(step, visit) : [],
    requirements: progress.requirements?.map(({ title, state }) => ({ title, state })),
    todo: todo.filter(({ done }) => !done).map(({ title }) => title),
    todoDone: todo.filter(({ done }) => done).map(({ title }) => title),
    task: task.text,
    files: task.files,
    summary: finished ? sumUp(progress) : undefined,
    lights,
    constraints: progress.constraints ?? [],
    ...checked,
  };
}

function afterFinishing(labels: ActionLabels): Task {
  const text = `You have finished the kata. ${labels.afterFinishing}`;
  return { due: 'Choose what is next', text, files: [] };
}
