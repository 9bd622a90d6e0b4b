import { KataError } from '../common/errors';
import type { Kata, Step } from '../kata/kata';
import type { Progress } from './progress';
import { type ActionLabels, TERMINAL } from './action-labels';

/** Where a learner stands in a kata. Free and open practice have none. */
export interface Course {
  kata: Kata;
  step: Step;
}

/** If an update of the kata took the learner's step away, they go on at the first that is open. */
export function courseOf(kata: Kata, { step: slug, results }: Progress): Course {
  const { steps } = kata;
  const step =
    steps.find((it) => it.slug === slug) ?? steps.find((it) => !Object.hasOwn(results, it.slug));
  return { kata, step: step ?? steps.at(-1)! };
}

export function courseIfAny(kata: Kata | undefined, progress: Progress): Course | undefined {
  return kata && !isOpen(kata, progress) ? courseOf(kata, progress) : undefined;
}

export function stepNumberOf(kata: Kata | undefined, progress: Progress): number | null {
  return courseIfAny(kata, progress)?.step.number ?? null;
}

/** For a command that needs steps. */
export function requireCourse(
  { kata, labels = TERMINAL }: { kata?: Kata; labels?: ActionLabels },
  progress: Progress,
): Course {
  const course = courseIfAny(kata, progress);
  if (course) return course;
  throw noSteps(kata, labels);
}

export function noSteps(kata: Kata | undefined, labels: ActionLabels): KataError {
  if (!kata) return new KataError('free practice has no steps, lessons or hints.', labels.pickKata);
  const next = kata.steps.length > 0 ? labels.followSteps : 'Ask for a hint if you are stuck.';
  return new KataError('open practice has no steps.', next);
}

/** If an update of the kata took all its steps away, the learner goes on in the open. */
export function isOpen(kata: Kata | undefined, { requirements }: Progress): boolean {
  return kata !== undefined && (requirements !== undefined || kata.steps.length === 0);
}

export function asksForTest({ addsBehaviour, bugs }: Step): boolean {
  return addsBehaviour || bugs.length > 0;
}
