// Jest throws away the error of a test marked `it.failing`. So we take the mark off, and note that we did.
import type { Circus } from '@jest/types';
import { testsIn } from './tree';

export class FailingMarks {
  private readonly taken = new Set<Circus.TestEntry>();

  /** The mark does not excuse a hook that fails. */
  follow(event: Circus.Event): void {
    if (event.name === 'hook_failure' && event.test) this.taken.delete(event.test);
    if (event.name !== 'test_fn_start') return;
    if (event.test.failing && event.test.errors.length === 0) this.taken.add(event.test);
    event.test.failing = false;
  }

  /** Whether each test had the mark, in the order in which Jest lists their results. */
  list(root: Circus.DescribeBlock): boolean[] {
    return testsIn(root).map((test) => this.taken.has(test));
  }
}
