import { isTest, isTestSide } from '../runner/paths';
import type { Side } from '../runner/project';
import { failures, type Problem, type TestResult, type Verdict } from '../runner/verdict';
import { readStep } from '../workbook/contents';
import { type Bug, stepBefore } from '../workbook/kata';
import { type Examiner, MISSING_NAME, type Truth } from './examiner';
import type { Visit } from './workspace/progress';

/** What the runs on the kata's sources say about one version of a learner's work. */
export interface Evidence {
  verdict: Verdict;
  truth: Truth;
  /** The tests that fail on the learner's source, found with types ignored if need be. */
  failing: TestResult[];
  /** For a compile error in the tests: whether it is the step's red, or only a slip. */
  compileError?: 'counts' | 'slip' | 'unjudged';
  /** True tests that fail on the source before. Undefined when there is none to compare with. */
  telling?: TestResult[];
  /** Looked for only on green. */
  uncaughtBugs: Bug[];
  /** Whether the step's tests pass on the learner's source. Looked for only when a rule needs it. */
  hasBehaviour: boolean;
}

/** The evidence that needs no kata. */
export function plainEvidence(verdict: Verdict): Evidence {
  const truth = { true: [], false: [], unjudged: [] };
  return { verdict, truth, failing: failures(verdict), uncaughtBugs: [], hasBehaviour: false };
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
  if (verdict.light === 'green')
    evidence.uncaughtBugs = await examiner.uncaughtBugs(verdict, evidence.truth);
  if (isBlockedInTests(verdict))
    Object.assign(evidence, await weighCompileError(examiner, verdict));

  // A source that loops would only loop again, and hold up the save that mends it.
  if (verdict.cause === 'timeout' || verdict.cause === 'crash') return evidence;
  const mayBeNeverRed = !visit.sawRed && !visit.saidNeverRed && !visit.entry?.hadBehaviour;
  if (step.addsBehaviour && (mayBeNeverRed || !before || evidence.truth.unjudged.length > 0)) {
    evidence.hasBehaviour = await examiner.hasBehaviour();
  }
  return evidence;
}

/** In JavaScript, an import of something that is not there yet fails on loading, not on compiling. */
function isBlockedInTests({ cause, problems }: Verdict): boolean {
  const isMissing = cause === 'load' && problems.every(({ message }) => MISSING_NAME.test(message));
  return (cause === 'compile' || isMissing) && problems.every(({ file }) => isTestSide(file ?? ''));
}

async function weighCompileError(
  examiner: Examiner,
  { problems }: Verdict,
): Promise<Partial<Evidence>> {
  const { work, course } = examiner;
  const files = problems.map(({ file }) => file ?? '');
  const onFinal = await examiner.showOnFinal(files.every(isTest) ? [...new Set(files)] : undefined);
  const exported = exportedNames(readStep(course.step).source);
  if (
    onFinal.light === 'green' ||
    problems.every((problem) => exported.includes(undeclaredName(problem)))
  ) {
    return {
      compileError: 'counts',
      failing: failures(await examiner.run(work.tests, work.source)),
    };
  }
  // An import that fails only on the final source is of something that is the learner's own.
  const usesOwn = onFinal.problems.some(
    (it) =>
      isAboutImport(it) && !problems.some((own) => own.file === it.file && own.line === it.line),
  );
  return {
    compileError: usesOwn ? 'unjudged' : 'slip',
    truth: { true: [], false: onFinal.light === 'red' ? failures(onFinal) : [], unjudged: [] },
  };
}

function isAboutImport({ message }: Problem): boolean {
  return /^Cannot find module|has no (exported member|default export)|but it is not exported/.test(
    message,
  );
}

function undeclaredName({ message }: Problem): string {
  return /^Cannot find name '([^']+)'/.exec(message)?.[1] ?? '';
}

function exportedNames({ files }: Side): string[] {
  const text = [...files.values()].join('\n');
  const declared = text.matchAll(
    /^export (?:default |abstract |async )*(?:class|function\*?|const|let|enum|interface|type) ([\w$]+)/gm,
  );
  const listed = text.matchAll(/^export (?:type )?\{([^}]*)\}/gm);
  return [...declared, ...listed].flatMap(
    ([, names = '']) => names.match(/[\w$]+(?=\s*(,|$))/g) ?? [],
  );
}
