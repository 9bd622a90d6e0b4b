// Not compiling is failing, but only when the step's code is what would mend it.
import type { Files } from '../../common/files';
import { exportedNames } from '../../runner/syntax';
import {
  type Classified,
  failures,
  isBlockedInTests,
  isMissing,
  type Problem,
  type TestResult,
  type Verdict,
} from '../../runner/verdict';
import type { Evidence } from './evidence';
import { usesLearnerOnlyCode } from './learner-only-code';
import { isWrong, isOwnRule, pairUp } from './judged-tests';

export type CompileError =
  /** The step's red. */
  | { kind: 'counts' }
  /** The learner's source has the name, and the test does not import it. */
  | { kind: 'not-imported' }
  /** The red of a rule of the learner's own. */
  | { kind: 'own' }
  /** Our finished code mends it, but lacks something else that the test uses. */
  | { kind: 'unjudged' }
  /** In open practice, a name that neither source has may be the learner's next piece of design. */
  | { kind: 'design' }
  /** What the finished code leaves: an error, or tests that are wrong. */
  | { kind: 'slip'; remaining?: Problem; wrongTests: TestResult[] };

interface Code {
  tests: Files;
  /** The learner's source, and the step's. */
  source: Files;
  step: Files;
  isOpen?: boolean;
}

/** After one of these, the compiler knows nothing of the name, and so finds no other fault with it. */
const HIDES_OTHER_ERRORS = ['undeclared-name', 'missing-module', 'missing-export'];
const WRONG_ARGUMENT_COUNT = 'TS2554';

/** Undefined when the verdict is about something other than a name that the tests cannot find. */
export function classifyCompileError(evidence: Evidence, code: Code): CompileError | undefined {
  const { verdict, typedOnFinal, onFinal, untyped } = evidence;
  const faults: Classified[] = untyped ? verdict.problems : failures(verdict);
  const isStepsName = ({ kind, subject = '' }: Classified): boolean =>
    kind === 'undeclared-name' && exportedNames(code.step).includes(subject);
  const names = faults.filter(isStepsName).map(({ subject = '' }) => subject);
  const byNames = (): CompileError => ({
    kind: names.every((it) => exportedNames(code.source).includes(it)) ? 'not-imported' : 'counts',
  });
  if (names.length > 0 && names.length === faults.length) return byNames();
  if (!untyped || !onFinal || !typedOnFinal) return undefined;

  const left = typedOnFinal.problems.filter(
    (error) => !isStepsName(error) && !isOfOurSource(error, verdict.problems),
  );
  const all = onFinal.tests.length > 0 ? onFinal.tests : untyped.tests;
  const remaining = left.find((error) => !isInOwnRule(error, all, code.tests));
  if (code.isOpen && remaining?.kind?.startsWith('missing-')) return { kind: 'design' };
  if (remaining) return { kind: 'slip', remaining, wrongTests: [] };
  if (names.length > 0) return byNames();
  return classifyByTests(
    untyped,
    onFinal,
    usesLearnerOnlyCode(code.tests, all, typedOnFinal.problems),
    left,
  );
}

/** With no code of ours to ask, a missing name or argument may be the learner's next piece of design. */
export function classifyWithoutReference(verdict: Verdict): CompileError | undefined {
  if (!isBlockedInTests(verdict)) return undefined;
  const remaining = verdict.problems.find(
    (it) => !isMissing(it) && it.code !== WRONG_ARGUMENT_COUNT,
  );
  return remaining ? { kind: 'slip', remaining, wrongTests: [] } : { kind: 'design' };
}

/** Only the tests that the error keeps from passing have a say. */
function classifyByTests(
  untyped: Verdict,
  onFinal: Verdict,
  usesOwnCode: (test: TestResult) => boolean,
  left: Problem[],
): CompileError {
  const blocked = pairUp(onFinal, untyped)
    .filter(([there, here]) => there.status !== 'skipped' && here?.status !== 'passed')
    .map(([there]) => there);
  const forKata = blocked.filter((test) => !isOwnRule(test));
  if (forKata.some(({ status, kind }) => status === 'passed' || kind === 'new-snapshot'))
    return { kind: 'counts' };
  const wrongTests = forKata.filter((test) => isWrong(test, usesOwnCode));
  if (wrongTests.length > 0) return { kind: 'slip', wrongTests };
  if (forKata.length > 0 || onFinal.tests.length === 0) return { kind: 'unjudged' };
  return { kind: blocked.length + left.length > 0 ? 'own' : 'counts' };
}

/** An error that only our source causes, by lacking something that theirs has. */
function isOfOurSource(error: Problem, own: Problem[]): boolean {
  if (own.some(({ file, line }) => file === error.file && line === error.line)) return false;
  const isAboutImport = error.kind === 'missing-module' || error.kind === 'missing-export';
  return isAboutImport || !own.some(({ kind = '' }) => HIDES_OTHER_ERRORS.includes(kind));
}

function isInOwnRule(error: Problem, tests: TestResult[], files: Files): boolean {
  const users = tests.filter(usesLearnerOnlyCode(files, tests, [error]));
  return users.length > 0 && users.every(isOwnRule);
}
