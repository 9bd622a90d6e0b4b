// What the evidence of one check shows. Every rule starts from here.
import { filterFiles, hashFiles, type Place } from '../../common/files';
import type { Bug } from '../../kata/kata';
import { isProgram, isTestSide } from '../../common/paths';
import type { Project, Side } from '../../runner/project';
import { exportedNames, startsPrograms, usesAny } from '../../runner/syntax';
import {
  failures,
  isMissing,
  type TestResult,
  timedOut,
  type Verdict,
  wasCutShort,
} from '../../runner/verdict';
import type { RequirementStatus } from '../../workspace/progress';
import { type CompileError, classifyCompileError, classifyWithoutReference } from './compile-error';
import type { Evidence } from './evidence';
import {
  aheadOfStep,
  type JudgedTests,
  judgeTests,
  overflowing,
  pairUp,
  rightFailuresOn,
} from './judged-tests';
import { usesLearnerOnlyCode } from './learner-only-code';
import { counterexampleIn, describeUnfinished } from './counterexample';
import { counterexampleOf, requirementsFailed, statusesOf } from './requirement-state';

export interface Facts {
  verdict: Verdict;
  /** False in free practice, where no test can be judged. */
  hasReference: boolean;
  judged: JudgedTests;
  /** The tests that fail on the learner's source, found with types ignored if need be. */
  failing: TestResult[];
  /** For a compile error in the tests: whether it is the step's red, or only a slip. */
  compileError?: CompileError;
  /** Whether these very tests pass on the source of the last green, and fail on this one. */
  isBrokenRefactoring?: boolean;
  /** Otherwise, the tests that do so while another fails on both. */
  brokenByChange?: TestResult[];
  /** The first test that looks wrong, if it passes when it runs alone. */
  sharedState?: TestResult;
  /** Tests that cannot be judged: our code calls a method that their stub lacks, or goes too deep. */
  incompleteStubs: { test: TestResult; method: string }[];
  overflowingOnSolution: TestResult[];
  /** The names that their tests use, and our finished code lacks. */
  namesWeLack?: string[];
  /** Whether a run was cut short. Such facts serve for now, and are not remembered. */
  isUnsure: boolean;
  /** What tells this version of the tests, and of the source, from any other. */
  hashes: { tests: string; source: string };

  /** In open practice, when the code can be run. */
  requirements?: RequirementStatus[];
  /** The titles of those for which a right test is red. */
  redRequirements: string[];
  /** The smallest input on which our checks find the learner's code wrong, as a sentence. */
  counterexample?: string;
  /** What to say if those checks were cut short on that code, or cannot run. */
  unfinishedChecks?: string;

  /** Right tests that fail on the source of the step before. Undefined when there is none. */
  testsFailingOnPreviousStep?: TestResult[];
  /** Right tests that are for a later step. */
  ahead: TestResult[];
  /** Whether the step adds behaviour, and its tests pass on the learner's source. */
  hasBehaviour: boolean;
  /** Whether the step's own tests hold an outer test. */
  stepHasOuterTest?: boolean;
  /** Whether their outer test is red, and this step's code would make it pass. */
  isOuterTestDue?: boolean;
  /** Whether the tests use a name that the step's source exports, or start a program. */
  namesTheStep(): boolean;
  /** What the goals that are met say. On a red, these are the goals that the last green met. */
  goalsMet: string[];
  /** On a red: whether a test was skipped at the last green. */
  wasParked?: boolean;
  /** The rest is looked for only on green. `examples` are our tests and checks, on their source. */
  examples?: Verdict;
  uncaughtBugs: Bug[];
  /** Set when only tests that cannot be judged could be the step's. */
  unjudgedTestsCount?: boolean;
  /** Code that the step asks for, and that no test needs. */
  untestedCode?: Place;
}

/** The source that the learner is working towards. Free practice has none. */
interface Target {
  source: Side;
  isOpen?: boolean;
}

export function toFacts(evidence: Evidence, work: Project, target?: Target): Facts {
  const { verdict, untyped: run = verdict, onFinal, onBefore, onStep, onBugs = [] } = evidence;
  const { unfinishedChecks } = evidence;
  const code = target && {
    tests: work.tests.files,
    source: work.source.files,
    step: target.source.files,
    isOpen: target.isOpen,
  };
  const compileError = code
    ? classifyCompileError(evidence, code)
    : classifyWithoutReference(verdict);
  const judged = judgedTestsOf(evidence, work);
  // The tests of a file that does not load are in no run of the learner's.
  if (compileError?.kind === 'slip')
    judged.wrong = [...new Set([...judged.wrong, ...compileError.wrongTests])];
  const requirements = statusesOf(evidence, { verdict, judged, files: work.tests.files });
  const failingIn = (other: Verdict): TestResult[] => rightFailuresOn(run, judged, other);
  // A bug may be a recursion that never ends.
  const isCaught = (onBug: Verdict): boolean =>
    failingIn(onBug).length > 0 || overflowing(run, onBug).some((it) => judged.right.includes(it));
  return {
    verdict,
    hasReference: target !== undefined,
    judged,
    failing: failures(run),
    compileError,
    sharedState: judged.wrong.find(({ name }) => name === evidence.passesAlone?.name),
    incompleteStubs: onFinal ? incompleteStubs(run, onFinal) : [],
    overflowingOnSolution: onFinal ? overflowing(run, onFinal) : [],
    namesWeLack:
      onFinal &&
      failures(onFinal)
        .filter(isMissing)
        .flatMap(({ subject }) => subject || []),
    isUnsure: wasCutShort(verdict) || holdsTimeout(evidence),
    hashes: { tests: hashOfProgram(work.tests), source: hashOfProgram(work.source) },
    requirements,
    redRequirements: requirementsFailed(evidence).map(({ requirement }) => requirement.title),
    counterexample: counterexampleFrom(evidence, requirements),
    unfinishedChecks: unfinishedChecks && describeUnfinished(unfinishedChecks),
    testsFailingOnPreviousStep: onBefore && failingIn(onBefore),
    ahead: onStep ? aheadOfStep(run, judged, onStep, onBefore) : [],
    hasBehaviour: evidence.stepOnOwn?.light === 'green',
    stepHasOuterTest: evidence.stepOnOwn?.outerLight !== undefined,
    isOuterTestDue: verdict.outerLight === 'red' && onStep?.outerLight === 'green',
    // It takes a parser, and few checks ask.
    namesTheStep: () =>
      !!code && (usesAny(code.tests, exportedNames(code.step)) || startsPrograms(code.tests)),
    goalsMet: evidence.goalsMet ?? [],
    examples: evidence.examples,
    uncaughtBugs: onBugs.filter((it) => !isCaught(it.verdict)).map(({ bug }) => bug),
  };
}

export function hashOfProgram({ files }: Side): string {
  return hashFiles(filterFiles(files, isProgram));
}

/** In open practice, the one that the learner is told of comes first. */
function counterexampleFrom(
  { asked = [], examples }: Evidence,
  requirements?: RequirementStatus[],
): string | undefined {
  if (!requirements) return counterexampleIn(examples);
  const told = requirements.map(({ counterexample }) => counterexample);
  return [...told, ...asked.map(counterexampleOf)].find(Boolean);
}

function judgedTestsOf(evidence: Evidence, { tests }: Project): JudgedTests {
  const { verdict, untyped: run = verdict, onFinal, typedOnFinal } = evidence;
  if (!onFinal) return { right: [], wrong: [], unjudged: [], own: [] };
  const usesOwnCode = usesLearnerOnlyCode(tests.files, run.tests, typedOnFinal?.problems ?? []);
  return judgeTests(run, onFinal, usesOwnCode);
}

/** A method that is missing where our source calls it was for the test to supply. */
function incompleteStubs(run: Verdict, onFinal: Verdict): Facts['incompleteStubs'] {
  return pairUp(run, onFinal).flatMap(([test, there]) => {
    const { kind, subject: method, failedAt } = there ?? {};
    const isInOurSource = failedAt !== undefined && !isTestSide(failedAt.file);
    return kind === 'missing-member' && method && isInOurSource ? [{ test, method }] : [];
  });
}

function holdsTimeout(evidence: Evidence): boolean {
  const { untyped, onFinal, typedOnFinal, onBefore, onStep, stepOnOwn, onBugs = [] } = evidence;
  const others = [untyped, onFinal, typedOnFinal, onBefore, onStep, stepOnOwn];
  const bugs = [...onBugs, ...(evidence.asked ?? []).flatMap((it) => it.onBugs)];
  const runs = [...others, ...bugs.map(({ verdict }) => verdict)];
  return runs.some(timedOut) || (!!evidence.asked && !!evidence.unfinishedChecks);
}
