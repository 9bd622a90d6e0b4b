// What one green commit is to the green before it.
import { failures, isMissing, runSize, skippedTests } from '../runner/verdict';
import type { KataRunner } from '../kata/kata-runner';
import { testsRun } from '../kata/verify/drops';
import type { CommitWithVerdict } from './draft';

export type ChangeKind = 'cycle' | 'empty-test' | 'passing-test' | 'refactoring' | 'new-interface';

export async function changeOf(
  before: CommitWithVerdict | undefined,
  green: CommitWithVerdict,
  runner: KataRunner,
): Promise<ChangeKind> {
  const now = runSize(green.verdict);
  if (!before)
    return now.assertions === 0 && green.project.source.files.size === 0 ? 'empty-test' : 'cycle';
  const then = runSize(before.verdict);
  const [hasMoreTests, assertsMore] = [now.tests > then.tests, now.assertions > then.assertions];
  const onOld = await runner.runCached(green.project.tests, before.project.source);
  // Tests that only miss a name on the old source have followed a move or a rename.
  const getsWrongAnswer = failures(onOld).some((test) => !isMissing(test));
  const hasNewName = testsRun(green.verdict).some(({ name }) => !ranIn(before, name));
  if (onOld.light !== 'green' && (hasNewName || assertsMore || getsWrongAnswer)) return 'cycle';
  const onNew = await runner.runCached(before.project.tests, green.project.source);
  if (onNew.light !== 'green') return 'new-interface';
  if (!hasMoreTests) return 'refactoring';
  return now.assertions === then.assertions && then.assertions > 0 ? 'empty-test' : 'passing-test';
}

/** Whether a commit is green only because the test that failed is skipped for now. */
export function parksTest(
  green: CommitWithVerdict,
  failing: CommitWithVerdict[],
  before?: CommitWithVerdict,
): boolean {
  const failed = failing.flatMap(({ verdict }) => failures(verdict)).map(({ name }) => name);
  const hasNewTest = testsRun(green.verdict).some(({ name }) => !before || !ranIn(before, name));
  return !hasNewTest && skippedTests(green.verdict).some(({ name }) => failed.includes(name));
}

export function ranIn({ verdict }: CommitWithVerdict, name: string): boolean {
  return testsRun(verdict).some((test) => test.name === name);
}
