// A test marked `it.failing` is an outer test: it stays red while the inner tests go round their cycles.
import { outerTests, type TestResult, toVerdict, type Verdict } from './verdict';

const PASSES_NOW = 'This test is marked as failing, and it passes. Remove `.failing`.';

/** What Jest makes of a test with the mark, given what the test really did. */
export function withMark(unmarked: TestResult): TestResult {
  const marked = { ...asPassed(unmarked), unmarked };
  return unmarked.status === 'failed'
    ? marked
    : { ...marked, status: 'failed', message: PASSES_NOW };
}

/** Jest turns red when an outer test passes. Here the light is that of the inner tests alone. */
export function withOuterApart(verdict: Verdict): Verdict {
  return mapMarked(verdict, asPassed);
}

/** The same run, as if no test had the mark. */
export function withoutMarks(verdict: Verdict): Verdict {
  return mapMarked(verdict, (test) => test.unmarked ?? test);
}

/** The outer tests that have come to pass, and so need their mark no more. */
export function passingOuterTests(verdict: Verdict): TestResult[] {
  return outerTests(verdict).filter(({ status }) => status === 'passed');
}

function asPassed(test: TestResult): TestResult {
  return { ...test, status: 'passed', message: '', kind: undefined, failedAt: undefined };
}

function mapMarked(verdict: Verdict, change: (test: TestResult) => TestResult): Verdict {
  if (!verdict.tests.some(({ unmarked }) => unmarked)) return verdict;
  const tests = verdict.tests.map((test) => (test.unmarked ? change(test) : test));
  const changed = toVerdict({ ...verdict, tests, cause: verdict.cause ?? undefined });
  return { ...verdict, outerLight: undefined, ...changed };
}
