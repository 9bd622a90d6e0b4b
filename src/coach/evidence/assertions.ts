import type { Files } from '../../common/files';
import { importedModules, syntaxAt } from '../../runner/syntax';
import type { TestResult } from '../../runner/verdict';

const ASSERT_MODULES = ['assert', 'assert/strict', 'node:assert', 'node:assert/strict'];

/** Jest counts only its own `expect`, so a file that uses Node's assert cannot be judged. */
export function assertsNothing({ assertions, file }: TestResult, files: Files): boolean {
  if (assertions > 0) return false;
  return !importedModules(syntaxAt(files, file)).some((name) => ASSERT_MODULES.includes(name));
}
