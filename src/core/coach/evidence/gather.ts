import { type Bug, stepBefore } from '../../kata/kata';
import { failures, type TestResult, type Verdict, wasCutShort } from '../../verdict';
import type { Visit } from '../progress';
import { type CompileError, weighCompileError } from '../rules/compile-error';
import type { Examiner, Truth } from './examiner';

/** What the runs on the kata's sources say about one version of a learner's work. */
export interface Evidence {
  verdict: Verdict;
  truth: Truth;
  /** The tests that fail on the learner's source, found with types ignored if need be. */
  failing: TestResult[];
  /** For a compile error in the tests: whether it is the step's red, or only a slip. */
  compileError?: CompileError;
  /** True tests that fail on the source before. Undefined when there is none to compare with. */
  telling?: TestResult[];
  /** Looked for only on green. */
  uncaughtBugs: Bug[];
  /** Whether the step's tests pass on the learner's source. Looked for only when a rule needs it. */
  hasBehaviour: boolean;
  /** Whether a run was cut short. Such evidence serves for now, and is not remembered. */
  isUnsure: boolean;
}

/** The evidence that needs no kata. */
export function plainEvidence(verdict: Verdict): Evidence {
  const truth = { true: [], false: [], unjudged: [] };
  const [failing, isUnsure] = [failures(verdict), wasCutShort(verdict)];
  return { verdict, truth, failing, uncaughtBugs: [], hasBehaviour: false, isUnsure };
}

export async function gatherEvidence(
  examiner: Examiner,
  verdict: Verdict,
  visit: Visit,
): Promise<Evidence> {
  const evidence = plainEvidence(verdict);
  const { kata, step } = examiner.course;
  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  if (verdict.light !== 'amber') {
    evidence.truth = await examiner.sortByTruth(verdict);
    evidence.telling = before && (await examiner.failingOn(before, verdict, evidence.truth));
  }
  if (verdict.light === 'green') {
    evidence.uncaughtBugs = await examiner.uncaughtBugs(verdict, evidence.truth);
  }

  const compileError = await weighCompileError(examiner, verdict);
  evidence.compileError = compileError;
  if (compileError?.kind === 'slip') evidence.truth.false = compileError.falseTests;
  else if (compileError)
    evidence.failing = failures(await examiner.run(examiner.work.tests, examiner.work.source));

  // A source that loops would only loop again, and hold up the save that mends it.
  if (wasCutShort(verdict)) return evidence;
  const mayBeNeverRed = !visit.sawRed && !visit.saidNeverRed && !visit.entry?.hadBehaviour;
  if (step.addsBehaviour && (mayBeNeverRed || !before || evidence.truth.unjudged.length > 0)) {
    evidence.hasBehaviour = await examiner.hasBehaviour();
  }
  return { ...evidence, isUnsure: examiner.timedOut };
}
