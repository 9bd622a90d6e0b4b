// What kind of red a learner has, if they have one.
import { isAboutSnapshot, isMissing, type TestResult } from '../../runner/verdict';
import type { StepState } from '../../workspace/step-state';
import type { Facts } from './facts';

/** Whether the kata's own code would turn this light green. */
export function isValidRed(facts: Facts): boolean {
  const kind = facts.compileError?.kind;
  return kind ? ['counts', 'unjudged', 'design'].includes(kind) : validFailures(facts).length > 0;
}

export function isOwnRed({ compileError, judged }: Facts): boolean {
  return compileError ? compileError.kind === 'own' : judged.own.some(hasFailed);
}

/** Whether this is a red for the step's own behaviour, and not an older test that broke. */
export function isStepsRed(facts: Facts): boolean {
  const { testsFailingOnPreviousStep: stepsTests, judged, compileError } = facts;
  const isOfStep = (test: TestResult): boolean =>
    !stepsTests || stepsTests.includes(test) || judged.unjudged.includes(test);
  return compileError ? isValidRed(facts) : validFailures(facts).some(isOfStep);
}

/** Whether all that fails is right, but for a later step. */
export function isRedOfLaterStep(facts: Facts): boolean {
  const failing = validFailures(facts);
  return isValidRed(facts) && failing.length > 0 && failing.every((it) => facts.ahead.includes(it));
}

/** Whether such a red may be the outer test that the lesson asks for, with its mark left out. */
export function mayLackMark({ stepHasOuterTest = false, verdict }: Facts): boolean {
  return stepHasOuterTest && !verdict.outerLight;
}

/** The failing tests, if the source does what the step asks and none of them can be judged. */
export function failingOnOwnCode(facts: Facts): TestResult[] {
  const failing = validFailures(facts);
  const areUnjudged = failing.every((test) => facts.judged.unjudged.includes(test));
  return facts.hasBehaviour && areUnjudged && !facts.isBrokenRefactoring ? failing : [];
}

export function isNewTest({ name, assertions }: TestResult, { entry }: StepState): boolean {
  return assertions > 0 && entry?.tests.includes(name) === false;
}

/** Failing tests that are right, or that cannot be judged and get the benefit of the doubt. */
export function validFailures({
  judged,
  failing,
  overflowingOnSolution,
  hasReference,
}: Facts): TestResult[] {
  if (!hasReference) return failing.filter((test) => !isAboutSnapshot(test));
  const doubtful = judged.unjudged.filter(
    (test) => !isMissing(test) && !isAboutSnapshot(test) && !overflowingOnSolution.includes(test),
  );
  return [...judged.right, ...doubtful].filter(hasFailed);
}

function hasFailed({ status }: TestResult): boolean {
  return status === 'failed';
}
