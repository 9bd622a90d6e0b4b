import type { Files } from '../../common/files';
import { importedModules, select, syntaxAt } from '../../runner/syntax';
import type { OwnRunnerName, TestResult } from '../../runner/verdict';

const ASSERTING_MODULES = /^((node:)?assert(\/strict)?|@(fast-check|testing-library)\/.*|chai)$/;
const ASSERTING_CALLS = 'Identifier[name=/^(assert|expectTypeOf)$/]:matches(.callee, .object)';

/**
 * A runner counts only its own `expect`, and ours `fc.assert` too. A file that asserts in another
 * way cannot be judged.
 */
export function assertsNothing(
  { assertions, file, unmarked }: TestResult,
  files: Files,
  ownRunner?: OwnRunnerName,
): boolean {
  if (assertions > 0 || unmarked?.status === 'failed') return false;
  const syntax = syntaxAt(files, file);
  const isUncounted = (name: string): boolean =>
    ASSERTING_MODULES.test(name) || (name === 'fast-check' && ownRunner !== undefined);
  return !importedModules(syntax).some(isUncounted) && select(syntax, ASSERTING_CALLS).length === 0;
}
