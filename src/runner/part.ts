// One part of a project: a file or a folder that was named, or what a change touches.
import { KataError } from '../common/errors';
import { testsTouchedBy } from './imports';
import { allFiles, type Project, testFiles } from './project';
import { textAt } from '../common/files';
import { runSize, type Verdict } from './verdict';

/** With more test files than this, a run of them all is too slow for every save. */
const MANY_TEST_FILES = 20;

export function isLarge({ tests }: Project): boolean {
  return (
    tests.hasOwnConfig === true && testFiles({ ...tests, only: undefined }).length > MANY_TEST_FILES
  );
}

/** `target` is the path of a file or a folder. */
export function isWithin(target: string, path: string): boolean {
  return `${path}/`.startsWith(`${target}/`);
}

/** The test files in a target, or if it holds none, those that import it. */
export function testsOf(target: string, project: Project): string[] {
  const inside = testFiles(project.tests).filter((path) => isWithin(target, path));
  if (inside.length > 0) return inside;
  const paths = [...allFiles(project).keys()].filter((path) => isWithin(target, path));
  if (paths.length > 0) return testsTouching(paths, project);
  throw new KataError(
    `${target} is not among the files that a run reads.`,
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
export function asPart(verdict: Verdict, { tests }: Project, target?: string): Verdict {
  const total = testFiles({ ...tests, only: undefined }).length;
  const { only } = tests;
  return only && (only.length < total || target)
    ? { ...verdict, part: { tests: only, total, target } }
    : verdict;
}

/**
 * A review compares the sizes of runs. In a large project each run is of other tests, so there they
 * are counted as they are written.
 */
export function sizeOfRun(project: Project, verdict: Verdict): ReturnType<typeof runSize> {
  if (!isLarge(project) || verdict.light === 'amber') return runSize(verdict);
  const { files } = project.tests;
  const text = testFiles({ ...project.tests, only: undefined })
    .map((path) => textAt(files, path))
    .join('\n');
  const amountOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return {
    tests: amountOf(/\b(it|test)(\.(each|only|concurrent))?[(`]/g),
    assertions: amountOf(/\bexpect\(/g),
    skipped: amountOf(/\b(it|test|describe)\.skip\b/g),
  };
}
