// What a learner saw beside a light. The history keeps it, for the review and for the room.
import * as v from 'valibot';
import { failures, type Verdict } from '../runner/verdict';

const MOST = { name: 300, message: 2000 };

const failureSchema = v.object({
  /** The test's name. An error that kept the tests from running has none, but may have a code. */
  test: v.optional(v.string()),
  code: v.optional(v.string()),
  message: v.string(),
  file: v.nullable(v.string()),
  line: v.nullable(v.number()),
});

export const shownSchema = v.object({
  summary: v.string(),
  due: v.string(),
  goals: v.array(v.object({ say: v.string(), met: v.boolean() })),
  failure: v.optional(failureSchema),
});

export type Failure = v.InferOutput<typeof failureSchema>;
export type Shown = v.InferOutput<typeof shownSchema>;

/** The one failure that matters: the first, unless the coach names another. */
export function mainFailure(verdict: Verdict, index = 0): Failure | undefined {
  const [problem, test] = [
    verdict.problems[index],
    failures(verdict)[index - verdict.problems.length],
  ];
  if (problem) {
    const { code, message, file, line } = problem;
    return { code, message, file, line };
  }
  if (!test) return undefined;
  const { file, line } = test.failedAt ?? test;
  return { test: test.name, message: test.message, file, line };
}

export function shorten({ test, message, ...rest }: Failure): Failure {
  const cut = message.length > MOST.message ? `${message.slice(0, MOST.message)}…` : message;
  return { ...rest, test: test?.slice(0, MOST.name), message: cut };
}
