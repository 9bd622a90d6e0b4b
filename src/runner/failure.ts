// A failed test and an error in one shape, which is what every screen shows and a history keeps.
import * as v from 'valibot';
import { failures, type TestResult, type Verdict } from './verdict';

export const failureSchema = v.object({
  /** The test's name. An error that kept the tests from running has none, but may have a code. */
  test: v.optional(v.string()),
  code: v.optional(v.string()),
  message: v.string(),
  file: v.nullable(v.string()),
  line: v.nullable(v.number()),
});

export type Failure = v.InferOutput<typeof failureSchema>;

/** The errors come first. */
export function listFailures(verdict: Verdict): Failure[] {
  return [
    ...verdict.problems.map(({ code, message, file, line }) => ({ code, message, file, line })),
    ...failures(verdict).map(testFailure),
  ];
}

export function testFailure(test: TestResult): Failure {
  const { file, line } = test.failedAt ?? test;
  return { test: test.name, message: test.message, file, line };
}

/** The one failure that matters: the first, unless the coach names another. */
export function mainFailure(verdict: Verdict, index = 0): Failure | undefined {
  return listFailures(verdict)[index];
}

export function shorten({ test, message, ...rest }: Failure, mostCharacters = 2000): Failure {
  const cut = message.length > mostCharacters ? `${message.slice(0, mostCharacters)}…` : message;
  return { ...rest, test: test?.slice(0, 300), message: cut };
}
