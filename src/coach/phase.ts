// Which work is due. These rules run nothing: they are functions of the evidence.
import type { TestResult, Verdict } from '../runner/verdict';
import type { PhaseKind, Step } from '../workbook/kata';
import { asksForTest } from './course';
import type { Evidence } from './evidence';
import { MISSING_NAME } from './examiner';
import type { Visit } from './workspace/progress';

export function phaseDue(step: Step, evidence: Evidence, visit: Visit): PhaseKind {
  const { verdict, compileError } = evidence;
  if (compileError === 'counts' || fairFailures(evidence).length > 0) return 'green';
  if (!asksForTest(step)) return 'refactor';
  if (verdict.light === 'green') return holdsStep(step, evidence, visit) ? 'refactor' : 'red';
  if (verdict.light === 'red' || verdict.cause === 'no-tests') return 'red';
  // Any other amber tells nothing new, unless it is a slip in the test that was the red.
  return compileError === 'slip' && visit.phase === 'green' ? 'red' : visit.phase;
}

export function freePhaseDue({ light, cause }: Verdict, before: PhaseKind): PhaseKind {
  if (light === 'green') return 'refactor';
  if (cause === 'no-tests') return 'red';
  return light === 'red' || (cause === 'compile' && before === 'red') ? 'green' : before;
}

/** Whether this is a red for the step's own behaviour, and not an older test that broke. */
export function isStepsRed(evidence: Evidence): boolean {
  const { compileError, telling, truth } = evidence;
  const isNew = (test: TestResult): boolean =>
    !telling || telling.includes(test) || truth.unjudged.includes(test);
  return (
    compileError === 'counts' || compileError === 'unjudged' || fairFailures(evidence).some(isNew)
  );
}

/** Failing tests that are true, or that cannot be judged and get the benefit of the doubt. */
function fairFailures({ truth }: Evidence): TestResult[] {
  const doubtful = truth.unjudged.filter(({ message }) => !MISSING_NAME.test(message));
  return [...truth.true, ...doubtful].filter(({ status }) => status === 'failed');
}

/** Whether tests that pass hold what the step asks of them. */
function holdsStep(
  step: Step,
  { truth, telling, uncaughtBugs, hasBehaviour }: Evidence,
  { entry }: Visit,
): boolean {
  const isNew = ({ name, assertions }: TestResult): boolean =>
    assertions > 0 && entry?.tests.includes(name) === false;
  if (truth.unjudged.some(isNew) || (truth.unjudged.length > 0 && hasBehaviour)) return true;
  if (telling) return telling.length > 0 && uncaughtBugs.length === 0;
  if (!step.addsBehaviour) return uncaughtBugs.length === 0;
  // With no source before to compare with, any new true test may be the one that was asked for.
  return truth.true.some(isNew) || (hasBehaviour && uncaughtBugs.length === 0);
}
