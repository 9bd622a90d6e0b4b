// Which errors of a project count, and under which options. Each host brings its own compiler.
import { isTest } from '../../../common/paths';

export const CHECK_OPTIONS = {
  target: 99, // ESNext
  module: 200, // Preserve: takes `import` and `require` alike
  moduleDetection: 3, // Force: a file with no import still has names of its own
  lib: ['lib.esnext.d.ts'],
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A compiler's program. Paths are the project's own. */
export interface Checker<Found> {
  /** The project's files that are in it. */
  own: string[];
  syntaxErrors(paths: string[]): Promise<readonly Found[]> | Found[];
  typeErrors(paths: string[]): Promise<readonly Found[]> | Found[];
}

/** It may import another framework's globals. A set-up file, though, may declare new matchers. */
const TOOL_CONFIG = /^[^/]+\.config\.\w+$/;

export async function findTypeErrors<Found>(
  open: (roots: string[]) => Promise<Checker<Found>> | Checker<Found>,
  { roots, paths }: { roots: string[]; paths: string[] },
): Promise<readonly Found[]> {
  const checker = await open(roots);
  const { own } = checker;
  // After a syntax error, type errors are mostly its echoes.
  const syntax = await checker.syntaxErrors(own);
  if (syntax.length > 0) return syntax;
  const errors = await checker.typeErrors(own);

  // A file that no test imports is not checked, but it may declare a global that they use.
  const idle = paths
    .filter((path) => /\.[cm]?tsx?$/.test(path) && !isTest(path) && !TOOL_CONFIG.test(path))
    .filter((path) => !own.includes(path));
  if (errors.length === 0 || idle.length === 0) return errors;
  return (await open([...roots, ...idle])).typeErrors(own);
}
