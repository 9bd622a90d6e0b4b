import type { Files } from '../../files';
import { importedModules, syntaxAt } from '../../syntax';
import type { TestResult } from '../../verdict';

const ASSERT_MODULES = ['assert', 'assert/strict', 'node:assert', 'node:assert/strict'];

/** Jest counts only its own `expect`, so a file that uses Node's assert cannot be judged. */
export function assertsNothing({ assertions, file }: TestResult, files: Files): boolean {
  if (assertions > 0) return false;
  return !importedModules(syntaxAt(files, file)).some((name) => ASSERT_MODULES.includes(name));
}
