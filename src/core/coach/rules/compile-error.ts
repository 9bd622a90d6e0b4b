// Not compiling is failing, but only when the step's code is what would mend it.
import type { Files } from '../../files';
import { exportedNames } from '../../syntax';
import {
  failures,
  isBlockedInTests,
  type Problem,
  type TestResult,
  type Verdict,
} from '../../verdict';
import type { Evidence } from '../evidence/gather';

export type CompileError =
  /** The step's red. `unimported` is a name that the learner's source exports already. */
  | { kind: 'counts'; unimported?: string }
  /** The reference mends it, but lacks something else that the test uses. */
  | { kind: 'unjudged' }
  /** What the finished code leaves: an error, or tests that are false. */
  | { kind: 'slip'; remaining?: Problem; falseTests: TestResult[] };

/** Undefined when the verdict is about something other than a name that the tests cannot find. */
export function weighCompileError(
  { verdict, typedOnFinal }: Evidence,
  sources: { own: Files; step: Files },
): CompileError | undefined {
  const isBlocked = isBlockedInTests(verdict);
  const names = (isBlocked ? verdict.problems : failures(verdict)).map(({ kind, subject }) =>
    kind === 'undeclared-name' ? subject : undefined,
  );
  const isStepsOwn = (name?: string): boolean =>
    name !== undefined && exportedNames(sources.step).includes(name);
  if (names.length > 0 && names.every(isStepsOwn)) {
    const unimported = exportedNames(sources.own).find((name) => names.includes(name));
    return { kind: 'counts', unimported };
  }
  return isBlocked && typedOnFinal ? weighOnFinal(verdict.problems, typedOnFinal) : undefined;
}

function weighOnFinal(problems: Problem[], onFinal: Verdict): CompileError {
  if (onFinal.light === 'green') return { kind: 'counts' };
  const wasThere = (it: Problem): boolean =>
    problems.some(({ file, line }) => file === it.file && line === it.line);
  if (onFinal.problems.some(isAboutImport) && !onFinal.problems.some(wasThere))
    return { kind: 'unjudged' };
  const remaining = onFinal.problems.find(wasThere) ?? onFinal.problems[0];
  return { kind: 'slip', remaining, falseTests: failures(onFinal) };
}

function isAboutImport({ kind }: Problem): boolean {
  return kind === 'missing-module' || kind === 'missing-export';
}
