// What the evidence of one check shows. Every other rule starts from here.
import { filterFiles, hashFiles } from '../../files';
import { readStep } from '../../kata/contents';
import type { Bug, Step } from '../../kata/kata';
import { isProgram } from '../../paths';
import type { Project, Side } from '../../project';
import { exportedNames, startsPrograms, usesAny } from '../../syntax';
import { failures, type TestResult, timedOut, type Verdict, wasCutShort } from '../../verdict';
import type { Evidence } from '../evidence/gather';
import type { Standing } from '../progress';
import { usesLearnerOnlyCode } from './borrowing';
import { type CompileError, weighCompileError } from './compile-error';
import { standingOf } from './requirements';
import { aheadOfStep, overflowing, judgeTests, rightFailuresOn, type JudgedTests } from './truth';

export interface Facts {
  verdict: Verdict;
  judged: JudgedTests;
  /** The tests that fail on the learner's source, found with types ignored if need be. */
  failing: TestResult[];
  /** For a compile error in the tests: whether it is the step's red, or only a slip. */
  compileError?: CompileError;
  /** True tests that fail on the source before. Undefined when there is none to compare with. */
  testsFailingOnPreviousStep?: TestResult[];
  /** True tests that are for a later step. */
  ahead: TestResult[];
  /** The tests that overflow the stack on the final source, and so cannot be judged. */
  tooDeep?: TestResult[];
  /** Looked for only on green, as are the goals. */
  uncaughtBugs: Bug[];
  goalsMet?: string[];
  /** In open practice, when the code can be run. */
  requirements?: Standing[];
  /** Whether the step adds behaviour, and its tests pass on the learner's source. */
  hasBehaviour: boolean;
  /** Whether the step's checks pass too. Looked for only while an example is asked for. */
  hasExamples?: boolean;
  /** Whether the tests use a name that the step's source exports, or start a program. */
  namesTheStep: boolean;
  /** What tells this version of the tests, and of the source, from any other. */
  hashes: { tests: string; source: string };
  /** Whether a run was cut short. Such facts serve for now, and are not remembered. */
  isUnsure: boolean;
}

/** Open practice has a solution and no step. Free practice has no evidence but the verdict. */
export function toFacts(evidence: Evidence, work: Project, step?: Step, solution?: Side): Facts {
  const { verdict, onBefore, onStep, onBugs = [], untyped: run = verdict, stepOnOwn } = evidence;
  const ours = step ? readStep(step).source : solution;
  const code = ours && { tests: work.tests.files, step: ours.files, isOpen: !step };
  const compileError = code && weighCompileError(evidence, code);
  const judged = judgedTestsOf(evidence, work);
  if (compileError?.kind === 'slip' && run.tests.length === 0)
    judged.wrong = compileError.wrongTests;
  const failingIn = (other: Verdict): TestResult[] => rightFailuresOn(run, judged, other);
  // A bug may be a recursion that never ends.
  const isCaught = (onBug: Verdict): boolean =>
    failingIn(onBug).length > 0 || overflowing(run, onBug).some((it) => judged.right.includes(it));
  const hash = ({ files }: Side): string => hashFiles(filterFiles(files, isProgram));
  return {
    verdict,
    judged,
    failing: failures(run),
    compileError,
    testsFailingOnPreviousStep: onBefore && failingIn(onBefore),
    ahead: onStep ? aheadOfStep(run, judged, onStep, onBefore) : [],
    tooDeep: evidence.onFinal && overflowing(run, evidence.onFinal),
    uncaughtBugs: onBugs.filter((it) => !isCaught(it.verdict)).map(({ bug }) => bug),
    goalsMet: evidence.goalsMet,
    requirements: evidence.asked?.map((it) =>
      standingOf(it, { verdict, judged, files: work.tests.files }),
    ),
    hasBehaviour: stepOnOwn?.light === 'green',
    hasExamples: evidence.examples?.light === 'green',
    // It takes a parser, and few checks ask.
    get namesTheStep() {
      return (
        !!code && (usesAny(code.tests, exportedNames(code.step)) || startsPrograms(code.tests))
      );
    },
    hashes: { tests: hash(work.tests), source: hash(work.source) },
    isUnsure: wasCutShort(verdict) || holdsTimeout(evidence),
  };
}

function judgedTestsOf(evidence: Evidence, { tests }: Project): JudgedTests {
  const { verdict, untyped: run = verdict, onFinal, typedOnFinal } = evidence;
  if (!onFinal) return { right: [], wrong: [], unjudged: [], own: [] };
  const usesOwnCode = usesLearnerOnlyCode(tests.files, run.tests, typedOnFinal?.problems ?? []);
  return judgeTests(run, onFinal, usesOwnCode);
}

function holdsTimeout(evidence: Evidence): boolean {
  const { untyped, onFinal, typedOnFinal, onBefore, onStep, stepOnOwn, onBugs = [] } = evidence;
  const others = [untyped, onFinal, typedOnFinal, onBefore, onStep, stepOnOwn];
  const bugs = [...onBugs, ...(evidence.asked ?? []).flatMap((it) => it.onBugs)];
  const checks = evidence.asked && evidence.examples;
  return (
    [...others, ...bugs.map(({ verdict }) => verdict)].some(timedOut) ||
    (!!checks && wasCutShort(checks))
  );
}
