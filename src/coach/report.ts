// The screen model. The terminal, the page, a room's tile and JSON only render it.
import type { Kata, PhaseKind } from '../kata/kata';
import {
  failures,
  isAboutSnapshot,
  type Light,
  outerTests,
  summary,
  toVerdict,
  type Verdict,
} from '../runner/verdict';
import type { Constraint } from '../workspace/constraints';
import { courseIfAny } from '../workspace/course';
import type { Action, Advice, Checklist, Instruction } from './instruction';
import type { Progress, RequirementStatus } from '../workspace/progress';
import { type Failure, mainFailure, shorten, testFailure } from '../runner/failure';
import type { Shown } from '../workspace/shown';
import { type Turn, turnOf } from '../workspace/turns';
import { sumUp } from './tally';

/** What a check found. */
export interface CheckResult extends Checklist {
  verdict: Verdict;
  instruction: Instruction;
  counterexample?: string;
  advice: Advice[];
  notes: string[];
}

/** What a screen shows before the first check has ended. */
export const UNCHECKED: CheckResult = {
  verdict: toVerdict({}),
  instruction: { action: 'write-test', phase: 'red', due: 'Starting…', text: '' },
  goals: [],
  advice: [],
  notes: [],
};

/** The commands that only some practices, or some lights, have. */
export type OfferedMove = 'next' | 'goto' | 'hint' | 'lesson' | 'compare' | 'approve' | 'pass';

/** Where a learner stands: the JSON of `check`, `next`, `goto` and `status`. */
export interface Report extends Omit<CheckResult, 'instruction' | 'counterexample'> {
  workspace: string;
  /** Null in free practice. */
  kata: string | null;
  /** Null in free and open practice, where `steps` is 0. */
  step: number | null;
  steps: number;
  title: string;
  action: Action;
  phase: PhaseKind;
  /** What is due, as a few words that start with a verb. */
  due: string;
  task: string;
  /** A sentence with the smallest input on which our checks find the learner's code wrong. */
  counterexample: string | null;
  /** The files to edit, counted from the workspace. */
  files: string[];
  /** Which of the verdict's problems and failed tests to show, counted from 0. */
  failureIndex: number;
  moves: OfferedMove[];
  /** The steps, or the requirements, that the learner has done. */
  progress: { done: number; total: number };
  finished: boolean;
  skippedSteps: number[];
  /** Set in open practice, and only there. */
  requirements?: Pick<RequirementStatus, 'title' | 'state'>[];
  /** A few sentences about the whole practice, once it is finished. */
  summary?: string;
  /** The titles of the test list: those still to do, and those ticked off. */
  todo: string[];
  todoDone: string[];
  lights: Light[];
  constraints: Constraint[];
  /** Set where people take turns at the keyboard. */
  turn?: Turn;
}

export function toReport(
  workspace: string,
  kata: Kata | undefined,
  progress: Progress,
  { instruction, ...checked }: CheckResult,
): Report {
  const { finished, results, requirements, lights, todo = [] } = progress;
  const { action, phase, due, text: task, files = [], failureIndex = 0 } = instruction;
  const step = courseIfAny(kata, progress)?.step;
  const steps = step && kata ? kata.steps : [];
  const states = requirements?.map(({ state }) => state) ?? steps.map(({ slug }) => results[slug]);
  const turn = turnOf(progress);
  // In a kata, the snapshot that a refactoring has broken is known to be right.
  const isRegression = kata !== undefined && action === 'go-back';
  const mayApprove = !isRegression && failures(checked.verdict).some(isAboutSnapshot);
  const moves: OfferedMove[] = [
    ...(step ? (['next', 'goto'] as const) : []),
    ...(kata ? (['hint', 'lesson', 'compare'] as const) : []),
    ...(mayApprove ? (['approve'] as const) : []),
    ...(turn ? (['pass'] as const) : []),
  ];
  return {
    workspace,
    kata: kata?.name ?? null,
    step: step?.number ?? null,
    steps: steps.length,
    title: step?.title ?? (kata ? `${kata.title}, open practice` : 'Free practice'),
    action,
    phase,
    due,
    task,
    files,
    failureIndex,
    moves,
    progress: { done: states.filter((it) => it === 'done').length, total: states.length },
    finished,
    skippedSteps: steps
      .filter(({ slug }) => results[slug] === 'skipped')
      .map(({ number }) => number),
    requirements: requirements?.map(({ title, state }) => ({ title, state })),
    summary: finished ? sumUp(progress) : undefined,
    todo: todo.filter(({ done }) => !done).map(({ title }) => title),
    todoDone: todo.filter(({ done }) => done).map(({ title }) => title),
    lights,
    constraints: progress.constraints ?? [],
    turn,
    ...checked,
    counterexample: checked.counterexample ?? null,
  };
}

/** The failure that the instruction is about, or else a warning, or else that of an outer test. */
export function failureOnScreen({ verdict, failureIndex }: Report): Failure | undefined {
  const outer = outerTests(verdict).find(({ status }) => status === 'failed');
  return mainFailure(verdict, failureIndex) ?? verdict.warnings[0] ?? (outer && testFailure(outer));
}

/** One piece of advice at a time. The notes give way to it, unless there is room for all. */
export function remarksOnScreen(
  { advice: [advice], notes }: Pick<Report, 'advice' | 'notes'>,
  hasRoom = false,
): { label: string; text: string }[] {
  return [
    ...(advice ? [{ label: 'Advice', text: advice.message }] : []),
    ...(advice && !hasRoom ? [] : notes).map((text) => ({ label: 'Note', text })),
  ];
}

/** A light shows before it is judged. Until then, nothing beside it may count on a green. */
export function withNewLight(report: Report, verdict: Verdict): Report {
  const lit = { ...report, verdict, failureIndex: 0, advice: [], notes: [] };
  if (verdict.light === 'green') return lit;
  const goals = report.goals.map(({ say }) => ({ say, met: false }));
  const isDone = report.action === 'move-on' || report.action === 'finished';
  return { ...lit, goals, ...(isDone && { action: 'make-pass', due: 'Checking…', task: '' }) };
}

/** The part of a screen that the history keeps. */
export function toShown({
  verdict,
  failureIndex,
  action,
  due,
  goals,
  requirements,
}: Report): Shown {
  const failure = mainFailure(verdict, failureIndex);
  const asGoals = requirements?.map(({ title, state }) => ({
    say: state === 'untested' ? `${title} (untested)` : title,
    met: state === 'done',
  }));
  return {
    summary: summary(verdict),
    action,
    due,
    goals: asGoals ?? goals,
    failure: failure && shorten(failure),
  };
}
