// Not compiling is failing, but only when the step's code is what would mend it.
import { readStep } from '../../kata/contents';
import { isTest, isTestSide } from '../../paths';
import type { Side } from '../../project';
import { decode } from '../../text';
import { failures, type Problem, type TestResult, type Verdict } from '../../verdict';
import { type Examiner, MISSING_NAME } from '../evidence/examiner';

export type CompileError =
  /** The step's red. `unimported` is a name that the learner's source exports already. */
  | { kind: 'counts'; unimported?: string }
  /** The reference mends it, but lacks something else that the test uses. */
  | { kind: 'unjudged' }
  /** What the finished code leaves: an error, or tests that are false. */
  | { kind: 'slip'; remaining?: Problem; falseTests: TestResult[] };

/** Undefined when the verdict is about something other than a name that the tests cannot find. */
export async function weighCompileError(
  examiner: Examiner,
  verdict: Verdict,
): Promise<CompileError | undefined> {
  const { problems, cause } = verdict;
  // JavaScript finds out only when it loads a test, or runs it.
  const isMissing = cause === 'load' && problems.every(({ message }) => MISSING_NAME.test(message));
  const isBlocked =
    (cause === 'compile' || isMissing) && problems.every(({ file }) => isTestSide(file ?? ''));
  const names = (isBlocked ? problems : failures(verdict)).map(undeclaredName);
  const exported = exportedNames(readStep(examiner.course.step).source);
  if (names.length > 0 && names.every((name) => exported.includes(name))) {
    return {
      kind: 'counts',
      unimported: exportedNames(examiner.work.source).find((name) => names.includes(name)),
    };
  }
  return isBlocked ? weighOnFinal(examiner, problems) : undefined;
}

async function weighOnFinal(examiner: Examiner, problems: Problem[]): Promise<CompileError> {
  const files = [...new Set(problems.map(({ file }) => file ?? ''))];
  const onFinal = await examiner.showOnFinal(files.every(isTest) ? files : undefined);
  if (onFinal.light === 'green') return { kind: 'counts' };
  const wasThere = (it: Problem): boolean =>
    problems.some(({ file, line }) => file === it.file && line === it.line);
  if (onFinal.problems.some(isAboutImport) && !onFinal.problems.some(wasThere))
    return { kind: 'unjudged' };
  const remaining = onFinal.problems.find(wasThere) ?? onFinal.problems[0];
  return { kind: 'slip', remaining, falseTests: failures(onFinal) };
}

function isAboutImport({ message }: Problem): boolean {
  return /^Cannot find module|has no (exported member|default export)|but it is not exported/.test(
    message,
  );
}

function undeclaredName({ message }: { message: string }): string {
  const [, typeScript, javaScript] =
    /^Cannot find name '([^']+)'|^ReferenceError: (\S+) is not defined/.exec(message) ?? [];
  return typeScript ?? javaScript ?? '';
}

function exportedNames({ files }: Side): string[] {
  const text = [...files.values()].map(decode).join('\n');
  const declared = text.matchAll(
    /^export (?:default |abstract |async )*(?:class|function\*?|const|let|enum|interface|type) ([\w$]+)/gm,
  );
  const listed = text.matchAll(/^export (?:type )?\{([^}]*)\}/gm);
  return [...declared, ...listed].flatMap(
    ([, names = '']) => names.match(/[\w$]+(?=\s*(,|$))/g) ?? [],
  );
}
