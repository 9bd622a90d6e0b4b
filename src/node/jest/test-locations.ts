// Jest finds a test's line in the stack of its `it`, and for that maps every frame to its source,
// reading its own files again as it goes. For a test that has not failed, one frame is enough.
import type { Circus } from '@jest/types';
import { testsIn } from '../../testing/jest/tree';

/** Call when the tests have run, before Jest reads their stacks. V8 formats each only once. */
export function shortenStacks(block: Circus.DescribeBlock): void {
  const format = Error.prepareStackTrace;
  Error.prepareStackTrace = (error, frames) => {
    const caller = frames.findIndex((frame) => !frame.getFileName()?.includes('jest-each'));
    return format(error, frames.slice(0, caller + 1));
  };
  try {
    for (const test of testsIn(block)) if (test.errors.length === 0) void test.asyncError.stack;
  } finally {
    Error.prepareStackTrace = format;
  }
}
