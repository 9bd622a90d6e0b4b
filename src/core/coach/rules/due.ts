// Which work is due: a test, the way to green, or tidying up.
import type { PhaseKind, Step } from '../../kata/kata';
import { isAboutSnapshot, isMissing, type TestResult, type Verdict } from '../../verdict';
import { asksForTest } from '../course';
import type { StepState } from '../progress';
import type { Facts } from './facts';
import { mayDeserveTrust } from './trust';

export function dueInStep(step: Step, facts: Facts, visit: StepState): PhaseKind {
  const { verdict, compileError } = facts;
  if (isFairRed(facts) || isOwnRed(facts)) return 'green';
  if (visit.example && verdict.light === 'green') return 'red';
  if (!asksForTest(step)) return 'refactor';
  if (verdict.light === 'green') return holdsStep(step, facts, visit) ? 'refactor' : 'red';
  if (verdict.light === 'red' || verdict.cause === 'no-tests') return 'red';
  // Any other amber tells nothing new, unless it is a slip in the test that was the red.
  return compileError?.kind === 'slip' && visit.phase === 'green' ? 'red' : visit.phase;
}

export function dueInOpenPractice(facts: Facts, before: PhaseKind): PhaseKind {
  const { verdict, compileError, requirements = [] } = facts;
  if (isFairRed(facts) || isOwnRed(facts)) return 'green';
  if (verdict.light === 'green')
    return requirements.some(({ state }) => state === 'untested') ? 'red' : 'refactor';
  const needsTest = verdict.light === 'red' || verdict.cause === 'no-tests' || compileError;
  return needsTest ? 'red' : before;
}

export function dueInFreePractice({ light, cause }: Verdict, before: PhaseKind): PhaseKind {
  if (light === 'green') return 'refactor';
  if (cause === 'no-tests') return 'red';
  return light === 'red' || (cause === 'compile' && before === 'red') ? 'green' : before;
}

/** Whether the kata's own code would turn this light green. */
export function isFairRed(facts: Facts): boolean {
  const kind = facts.compileError?.kind;
  return kind ? kind !== 'slip' && kind !== 'own' : fairFailures(facts).length > 0;
}

export function isOwnRed({ compileError, judged }: Facts): boolean {
  return compileError ? compileError.kind === 'own' : judged.own.some(hasFailed);
}

/** Whether this is a red for the step's own behaviour, and not an older test that broke. */
export function isStepsRed(facts: Facts): boolean {
  const { testsFailingOnPreviousStep, judged, compileError } = facts;
  const isNew = (test: TestResult): boolean =>
    !testsFailingOnPreviousStep ||
    testsFailingOnPreviousStep.includes(test) ||
    judged.unjudged.includes(test);
  return compileError ? isFairRed(facts) : fairFailures(facts).some(isNew);
}

/** Whether all that fails is true, but for a later step. */
export function isRedOfOtherStep(facts: Facts): boolean {
  const failing = fairFailures(facts);
  return isFairRed(facts) && failing.length > 0 && failing.every((it) => facts.ahead.includes(it));
}

export function isNewTest({ name, assertions }: TestResult, { entry }: StepState): boolean {
  return assertions > 0 && entry?.tests.includes(name) === false;
}

/** Failing tests that are true, or that cannot be judged and get the benefit of the doubt. */
export function fairFailures({ judged, tooDeep = [] }: Facts): TestResult[] {
  const doubtful = judged.unjudged.filter(
    (test) => !isMissing(test) && !isAboutSnapshot(test) && !tooDeep.includes(test),
  );
  return [...judged.right, ...doubtful].filter(hasFailed);
}

/** Whether tests that pass hold what the step asks of them. */
function holdsStep(step: Step, facts: Facts, visit: StepState): boolean {
  const { judged, testsFailingOnPreviousStep, ahead, uncaughtBugs, hasBehaviour } = facts;
  const isNew = (test: TestResult): boolean => isNewTest(test, visit);
  // The learner's example may differ from ours, so their own red is enough to go on.
  if (mayDeserveTrust(step, facts, visit) || (visit.sawRed && judged.unjudged.some(isNew)))
    return true;
  const catchesBugs = uncaughtBugs.length === 0;
  if (testsFailingOnPreviousStep)
    return (
      catchesBugs &&
      testsFailingOnPreviousStep.some((test) => hasBehaviour || !ahead.includes(test))
    );
  if (!step.addsBehaviour) return catchesBugs;
  // With no source before to compare with, a new true test of the step's names may be the one.
  return (judged.right.some(isNew) && facts.namesTheStep) || (hasBehaviour && catchesBugs);
}

function hasFailed({ status }: TestResult): boolean {
  return status === 'failed';
}
