// When the learner has stepped off the lesson's route, and in which way.
import type { Step } from '../../kata/kata';
import { isAboutSnapshot, type TestResult } from '../../verdict';
import type { Progress, StepState } from '../progress';
import { isFairRed, isOwnRed, isRedOfOtherStep } from './due';
import type { Facts } from './facts';

/** Only tests that were green fail, and it was a change to the source that did it. */
export function brokeRefactoring(facts: Facts, before: Progress, step?: Step): boolean {
  const { verdict, failing, hashes, compileError } = facts;
  const { green, greenTests, visit } = before;
  // To prove that a test can fail, one breaks the source on purpose.
  const isOnlyTesting = step?.phases.every(({ kind }) => kind === 'green');
  const isRed = verdict.light === 'red' || compileError !== undefined;
  if (!isRed || isOnlyTesting || visit.phase === 'green' || greenTests.length === 0) return false;
  if (green?.source === hashes.source) return false;
  const isOld = ({ name }: TestResult): boolean => greenTests.includes(name);
  return green?.tests === hashes.tests || (failing.length > 0 && failing.every(isOld));
}

/** The step's red is skipped, so that the learner can work on green for a while. */
export function parkedTests({ verdict }: Facts, { reds = [] }: StepState): TestResult[] {
  return verdict.tests.filter(({ status, name }) => status === 'skipped' && reds.includes(name));
}

/** `visit` knows what is due already. An amber that tells nothing new leaves things as they were. */
export function asideFor(facts: Facts, visit: StepState): StepState['aside'] {
  const { verdict, failing, compileError } = facts;
  if (verdict.light === 'amber' && verdict.cause !== 'no-tests' && !compileError)
    return visit.aside;
  if (isRedOfOtherStep(facts)) return 'other-step';
  if (isFairRed(facts)) return undefined;
  if (failing.length > 0 && failing.every(isAboutSnapshot)) return 'snapshot';
  if (isOwnRed(facts)) return 'own';
  if (visit.phase !== 'red' || verdict.light !== 'green') return undefined;
  if (visit.example) return 'example';
  return parkedTests(facts, visit).length > 0 ? 'parked' : undefined;
}
