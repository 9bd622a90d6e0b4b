// Which work is due: a test, the way to green, or tidying up.
import type { PhaseKind, Step } from '../../kata/kata';
import { isMissing, type TestResult, type Verdict } from '../../verdict';
import { asksForTest } from '../course';
import type { Visit } from '../progress';
import type { Facts } from './facts';

export function dueInStep(step: Step, facts: Facts, visit: Visit): PhaseKind {
  const { verdict, compileError } = facts;
  if (isFairCompileError(facts) || fairFailures(facts).length > 0) return 'green';
  if (!asksForTest(step)) return 'refactor';
  if (verdict.light === 'green') return holdsStep(step, facts, visit) ? 'refactor' : 'red';
  if (verdict.light === 'red' || verdict.cause === 'no-tests') return 'red';
  // Any other amber tells nothing new, unless it is a slip in the test that was the red.
  return compileError?.kind === 'slip' && visit.phase === 'green' ? 'red' : visit.phase;
}

export function dueInFreePractice({ light, cause }: Verdict, before: PhaseKind): PhaseKind {
  if (light === 'green') return 'refactor';
  if (cause === 'no-tests') return 'red';
  return light === 'red' || (cause === 'compile' && before === 'red') ? 'green' : before;
}

/** Whether this is a red for the step's own behaviour, and not an older test that broke. */
export function isStepsRed(facts: Facts): boolean {
  const { telling, truth } = facts;
  const isNew = (test: TestResult): boolean =>
    !telling || telling.includes(test) || truth.unjudged.includes(test);
  return isFairCompileError(facts) || fairFailures(facts).some(isNew);
}

/**
 * Whether tests that cannot run on the reference may be the ones that the step asked for. An old test
 * of some helper is not, so one must have been written or been red in this step, or be all there is.
 */
export function deservesTrust(step: Step, { truth, hasBehaviour }: Facts, visit: Visit): boolean {
  if (truth.unjudged.length === 0 || (step.addsBehaviour && !hasBehaviour)) return false;
  return (
    truth.unjudged.some((test) => isNewTest(test, visit)) || visit.sawRed || truth.true.length === 0
  );
}

export function isNewTest({ name, assertions }: TestResult, { entry }: Visit): boolean {
  return assertions > 0 && entry?.tests.includes(name) === false;
}

function isFairCompileError({ compileError }: Facts): boolean {
  return compileError !== undefined && compileError.kind !== 'slip';
}

/** Failing tests that are true, or that cannot be judged and get the benefit of the doubt. */
function fairFailures({ truth }: Facts): TestResult[] {
  const doubtful = truth.unjudged.filter((test) => !isMissing(test));
  return [...truth.true, ...doubtful].filter(({ status }) => status === 'failed');
}

/** Whether tests that pass hold what the step asks of them. */
function holdsStep(step: Step, facts: Facts, visit: Visit): boolean {
  const { truth, telling, uncaughtBugs, hasBehaviour } = facts;
  const isNew = (test: TestResult): boolean => isNewTest(test, visit);
  // The learner's example may differ from ours, so their own red is enough to go on.
  if (deservesTrust(step, facts, visit) || (visit.sawRed && truth.unjudged.some(isNew)))
    return true;
  if (telling) return telling.length > 0 && uncaughtBugs.length === 0;
  if (!step.addsBehaviour) return uncaughtBugs.length === 0;
  // With no source before to compare with, any new true test may be the one that was asked for.
  return truth.true.some(isNew) || (hasBehaviour && uncaughtBugs.length === 0);
}
