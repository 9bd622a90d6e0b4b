// Whether tests that cannot run on our code may stand for the test that a step asks for.
import type { Step } from '../../../kata/kata';
import { isAmong, reachedBy, type TestResult } from '../../../runner/verdict';
import type { ReachEvidence } from '../../evidence/reach';
import type { StepState } from '../../../workspace/step-state';
import { isNewTest } from '../../evidence/red';
import type { Facts } from '../../evidence/facts';
import { pairUp } from '../../evidence/judged-tests';

/**
 * An old test of some helper does not, so one must have been written or been red in this step, or be
 * all there is. This is enough to say what is due. To move on, it must cover the step's code.
 */
export function mayCountUnjudgedTests(
  step: Step,
  { judged, hasBehaviour }: Facts,
  visit: StepState,
): boolean {
  if (judged.unjudged.length === 0 || (step.addsBehaviour && !hasBehaviour)) return false;
  return (
    judged.unjudged.some((test) => isNewTest(test, visit)) ||
    visit.sawRed ||
    judged.right.length === 0
  );
}

/** One of them must reach the code that the step added to the learner's source, and depend on it. */
export function coversStepCode(
  { verdict, judged, namesTheStep }: Facts,
  reach: ReachEvidence,
): boolean {
  const added = codeOfStep(reach);
  // An empty class has no code to reach, and a program in another process leaves no trace.
  if (added.length === 0) return namesTheStep();
  const probed = new Map(pairUp(verdict, reach.own));
  const mixed = new Map(reach.onMixed ? pairUp(verdict, reach.onMixed) : []);
  const reachesIt = (test?: TestResult): boolean => added.some((id) => test?.reached?.includes(id));
  // A test that passes on our code from before the step, and leaves theirs alone, is not about it.
  const isIndifferent = (test?: TestResult): boolean =>
    test?.status === 'passed' && !reachesIt(test);
  return judged.unjudged.some(
    (test) => test.assertions > 0 && reachesIt(probed.get(test)) && !isIndifferent(mixed.get(test)),
  );
}

/** The probes that the step's new tests reach, narrowed where possible to the lines of this step. */
function codeOfStep({ probes, newLines, step, stepOnBefore }: ReachEvidence): number[] {
  const newTests = stepOnBefore
    ? pairUp(step, stepOnBefore).filter(([, before]) => before?.status !== 'passed')
    : undefined;
  const needed = reachedBy(newTests?.map(([test]) => test) ?? step.tests).filter(
    (id) => probes[id]?.isInFunction,
  );
  const written = needed.filter((id) => isAmong(newLines, probes[id]!));
  return written.length > 0 ? written : needed;
}
