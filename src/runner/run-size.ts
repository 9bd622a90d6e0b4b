import { textAt } from '../common/files';
import { allTestFiles, isLarge } from './part';
import type { Project } from './project';
import { runSize, type Verdict } from './verdict';

/**
 * A review compares the sizes of runs. In a large project each run is of other tests, so there they
 * are counted as they are written.
 */
export function sizeOfRun(project: Project, verdict: Verdict): ReturnType<typeof runSize> {
  if (!isLarge(project) || verdict.light === 'amber') return runSize(verdict);
  const { files } = project.tests;
  const text = allTestFiles(project.tests)
    .map((path) => textAt(files, path))
    .join('\n');
  const amountOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return {
    tests: amountOf(/\b(it|test)(\.(each|only|concurrent))?[(`]/g),
    assertions: amountOf(/\bexpect\(/g),
    skipped: amountOf(/\b(it|test|describe)\.skip\b/g),
  };
}
