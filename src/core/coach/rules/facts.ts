// What the evidence of one check shows. Every other rule starts from here.
import { readStep } from '../../kata/contents';
import type { Bug, Step } from '../../kata/kata';
import type { Project } from '../../project';
import { failures, type TestResult, timedOut, type Verdict, wasCutShort } from '../../verdict';
import type { Evidence } from '../evidence/gather';
import { findBorrowing } from './borrowing';
import { type CompileError, weighCompileError } from './compile-error';
import { sortByTruth, trueFailures, type Truth } from './truth';

export interface Facts {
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
  /** Whether the step adds behaviour, and its tests pass on the learner's source. */
  hasBehaviour: boolean;
  /** Whether a run was cut short. Such facts serve for now, and are not remembered. */
  isUnsure: boolean;
}

/** Free practice has no step, and no evidence but the verdict. */
export function toFacts(evidence: Evidence, work: Project, step?: Step): Facts {
  const { verdict, onBefore, onBugs = [], untyped = verdict, stepOnOwn } = evidence;
  const sources = step && { own: work.source.files, step: readStep(step).source.files };
  const compileError = sources && weighCompileError(evidence, sources);
  const isSlip = compileError?.kind === 'slip';
  const truth = { ...truthOf(evidence, work), ...(isSlip && { false: compileError.falseTests }) };
  const failingIn = (run: Verdict): TestResult[] => trueFailures(verdict, truth, run);
  return {
    verdict,
    truth,
    failing: failures(isSlip ? verdict : untyped),
    compileError,
    telling: onBefore && failingIn(onBefore),
    uncaughtBugs: onBugs.filter((it) => failingIn(it.verdict).length === 0).map(({ bug }) => bug),
    hasBehaviour: stepOnOwn?.light === 'green',
    isUnsure: wasCutShort(verdict) || holdsTimeout(evidence),
  };
}

function truthOf({ verdict, onFinal, typedOnFinal }: Evidence, { tests }: Project): Truth {
  if (!onFinal) return { true: [], false: [], unjudged: [] };
  const borrows = findBorrowing(tests.files, verdict.tests, typedOnFinal?.problems ?? []);
  return sortByTruth(verdict, onFinal, borrows);
}

function holdsTimeout({ onBugs = [], ...others }: Evidence): boolean {
  return [...Object.values(others), ...onBugs.map(({ verdict }) => verdict)].some(timedOut);
}
