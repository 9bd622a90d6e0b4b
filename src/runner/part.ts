// One part of a project: a file or a folder that was named, or what a change touches.
import { KataError } from '../common/errors';
import { testsTouchedBy } from './imports';
import { allFiles, type Project, type Side, testFiles } from './project';
import type { Verdict } from './verdict';

/** With more test files than this, a run of them all is too slow for every save. */
const MANY_TEST_FILES = 20;

export function isLarge({ tests }: Project): boolean {
  return tests.hasOwnConfig === true && allTestFiles(tests).length > MANY_TEST_FILES;
}

/** Whichever of them are chosen to run. */
export function allTestFiles(tests: Side): string[] {
  return testFiles({ ...tests, only: undefined });
}

/** `part` is the path of a file or a folder. */
export function isWithin(part: string, path: string): boolean {
  return `${path}/`.startsWith(`${part}/`);
}

/** The test files in a part, or if it holds none, those that import it. */
export function testsOf(part: string, project: Project): string[] {
  requirePart(part, project);
  const inside = testFiles(project.tests).filter((path) => isWithin(part, path));
  if (inside.length > 0) return inside;
  const paths = [...allFiles(project).keys()].filter((path) => isWithin(part, path));
  return testsTouching(paths, project);
}

export function requirePart(part: string, project: Project): void {
  if ([...allFiles(project).keys()].some((path) => isWithin(part, path))) return;
  throw new KataError(
    `${part} is not among the files that a run reads.`,
    'Name a source file, a test file, or a folder of them.',
  );
}

export function testsTouching(paths: string[], project: Project): string[] {
  const touched = testsTouchedBy(paths, allFiles(project));
  return touched === 'all' ? testFiles(project.tests) : touched;
}

/** The same project, to run only these test files. */
export function withOnly({ tests, source }: Project, only: string[] | undefined): Project {
  return { tests: { ...tests, only: only ?? tests.only }, source };
}

/** Marks a verdict as that of some test files only, unless they are all that there are. */
export function asPart(verdict: Verdict, { tests }: Project, part?: string): Verdict {
  const total = allTestFiles(tests).length;
  const { only } = tests;
  return only && (only.length < total || part)
    ? { ...verdict, part: { tests: only, total, target: part } }
    : verdict;
}
