// Jest finds a test's line in the stack of its `it`, and for that maps every frame to its source,
// reading its own files again as it goes. One frame is enough: the first outside jest-each.
import type { Circus } from '@jest/types';
import { testsIn } from '../../shared/jest/tree';

/** Call when the tests have run, before Jest reads their stacks. V8 formats each only once. */
export function shortenStacks(block: Circus.DescribeBlock): void {
  const format = Error.prepareStackTrace;
  try {
    for (const { errors, asyncError } of testsIn(block)) {
      Error.prepareStackTrace = (error, frames) => {
        const callers = frames.filter((frame) => !frame.getFileName()?.includes('jest-each'));
        // A failure with no stack of its own, such as a timeout, is shown with this one.
        return format(error, errors.length > 0 ? callers : callers.slice(0, 1));
      };
      void asyncError.stack;
    }
  } finally {
    Error.prepareStackTrace = format;
  }
}
