// test-first: a step or a requirement counts only once a right test has been red for it.
import type { Step } from '../../kata/kata';
import { isUnder } from '../../workspace/constraints';
import type { Progress } from '../../workspace/progress';

export const BACK_ON_TRACK =
  'Comment out the code that does it, and see your test fail. Then put the code back.';

/** A step that the lesson itself does with no red needs none. */
export function needsRed({ addsBehaviour, phases }: Step, progress: Progress): boolean {
  const hasRed = addsBehaviour && phases.some(({ kind }) => kind === 'red');
  return hasRed && isUnder('test-first', progress);
}

/** What to say of a step whose test passes, and has never failed. */
export function lackOfRed(step: Step, progress: Progress): string | undefined {
  return needsRed(step, progress) && !progress.visit.sawRed
    ? `Your code does this step, but no test was red for it first. ${BACK_ON_TRACK}`
    : undefined;
}
