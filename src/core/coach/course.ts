import type { Kata, Step } from '../kata/kata';
import type { Progress } from './progress';

/** Where a learner stands in a kata. Free practice has none. */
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

export function asksForTest({ addsBehaviour, bugs }: Step): boolean {
  return addsBehaviour || bugs.length > 0;
}
