// Jest throws away the error of a test marked `it.failing`. So we take the mark off, and keep that error.
import type { Circus } from '@jest/types';
import { testsIn } from './tree';

export class FailingMarks {
  /** What each marked test's own body threw. The mark excuses nothing else, such as a hook's error. */
  private readonly excused = new Map<Circus.TestEntry, Circus.TestError[]>();

  follow(event: Circus.Event): void {
    if (event.name === 'test_fn_start') {
      if (event.test.failing) this.excused.set(event.test, []);
      event.test.failing = false;
    }
    if (event.name === 'test_fn_failure')
      this.excused.get(event.test)?.push(event.test.errors.pop());
  }

  /** Puts the errors back. Returns whether each test counts as marked, in the order of Jest's results. */
  finish(root: Circus.DescribeBlock): boolean[] {
    return testsIn(root).map((test) => {
      const isMarked = this.excused.has(test) && test.errors.length === 0;
      if (isMarked) test.errors.push(...this.excused.get(test)!);
      return isMarked;
    });
  }
}
