import type { Files } from '../../common/files';
import { importedModules, syntaxAt } from '../../runner/syntax';
import type { TestResult } from '../../runner/verdict';

const ASSERTING = /^((node:)?assert(\/strict)?|fast-check)$/;

/** Jest counts only its own `expect`, so a file that uses Node's assert or fast-check cannot be judged. */
export function assertsNothing({ assertions, file }: TestResult, files: Files): boolean {
  if (assertions > 0) return false;
  return !importedModules(syntaxAt(files, file)).some((name) => ASSERTING.test(name));
}
