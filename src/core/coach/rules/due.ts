// Which work is due: a test, the way to green, or tidying up.
import type { PhaseKind, Step } from '../../kata/kata';
import { isAboutSnapshot, isMissing, type TestResult, type Verdict } from '../../verdict';
import { asksForTest } from '../course';
import type { Visit } from '../progress';
import type { Facts } from './facts';
import { mayDeserveTrust } from './trust';

export function dueInStep(step: Step, facts: Facts, visit: Visit): PhaseKind {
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

export function isOwnRed({ compileError, truth }: Facts): boolean {
  return compileError ? compileError.kind === 'own' : truth.own.some(hasFailed);
}

/** Whether this is a red for the step's own behaviour, and not an older test that broke. */
export function isStepsRed(facts: Facts): boolean {
  const { telling, truth, compileError } = facts;
  const isNew = (test: TestResult): boolean =>
    !telling || telling.includes(test) || truth.unjudged.includes(test);
  return compileError ? isFairRed(facts) : fairFailures(facts).some(isNew);
}

/** Whether all that fails is true, but for a later step. */
export function isRedOfOtherStep(facts: Facts): boolean {
  const failing = fairFailures(facts);
  return isFairRed(facts) && failing.length > 0 && failing.every((it) => facts.ahead.includes(it));
}

export function isNewTest({ name, assertions }: TestResult, { entry }: Visit): boolean {
  return assertions > 0 && entry?.tests.includes(name) === false;
}

/** Failing tests that are true, or that cannot be judged and get the benefit of the doubt. */
export function fairFailures({ truth, tooDeep = [] }: Facts): TestResult[] {
  const doubtful = truth.unjudged.filter(
    (test) => !isMissing(test) && !isAboutSnapshot(test) && !tooDeep.includes(test),
  );
  return [...truth.true, ...doubtful].filter(hasFailed);
}

/** Whether tests that pass hold what the step asks of them. */
function holdsStep(step: Step, facts: Facts, visit: Visit): boolean {
  const { truth, telling, ahead, uncaughtBugs, hasBehaviour } = facts;
  const isNew = (test: TestResult): boolean => isNewTest(test, visit);
  // The learner's example may differ from ours, so their own red is enough to go on.
  if (mayDeserveTrust(step, facts, visit) || (visit.sawRed && truth.unjudged.some(isNew)))
    return true;
  const catchesBugs = uncaughtBugs.length === 0;
  if (telling) return catchesBugs && telling.some((test) => hasBehaviour || !ahead.includes(test));
  if (!step.addsBehaviour) return catchesBugs;
  // With no source before to compare with, a new true test of the step's names may be the one.
  return (truth.true.some(isNew) && facts.namesTheStep) || (hasBehaviour && catchesBugs);
}

function hasFailed({ status }: TestResult): boolean {
  return status === 'failed';
}
