import { type Files, filterFiles } from '../../common/files';
import { importedModules, syntaxAt, usesAny } from '../../runner/syntax';
import type { TestResult } from '../../runner/verdict';

const ASSERTING = /^((node:)?assert(\/strict)?|fast-check|@(fast-check|testing-library)\/.*|chai)$/;

/** A runner counts only its own `expect`, so a file that asserts in another way cannot be judged. */
export function assertsNothing({ assertions, file, unmarked }: TestResult, files: Files): boolean {
  if (assertions > 0 || unmarked?.status === 'failed') return false;
  if (
    usesAny(
      filterFiles(files, (path) => path === file),
      ['assert', 'expectTypeOf'],
    )
  )
    return false;
  return !importedModules(syntaxAt(files, file)).some((name) => ASSERTING.test(name));
}
