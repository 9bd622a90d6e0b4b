// A browser may have half the call stack that Node has, and nothing tells a deep recursion from an
// endless one. So a test that overflows it may be right, and the page gives no red for it.
import { type Findings, overflowed } from '../verdict';

export function withStackLimit(findings: Findings): Findings {
  const test = findings.tests?.find(overflowed);
  if (!test || findings.cause) return findings;
  const { file, line } = test.failedAt ?? test;
  const message = `The test "${test.name}" went past the limit of the call stack in this browser. Look for a function that calls itself without end. If it does end, write it as a loop, or download your work: a terminal may allow more.`;
  return {
    ...findings,
    cause: 'stack-overflow',
    problems: [{ file, line, message, kind: 'stack-overflow' }],
  };
}
