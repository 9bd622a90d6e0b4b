// Jest ends a file with its last test, and misses what fails a moment later. We hold the file open.
import type { Circus } from '@jest/types';

/** Knows which errors reached Jest from a callback or a promise that no test waited for. */
export class LateFailures {
  private readonly tests: Circus.TestEntry[] = [];
  private readonly errors = new Set<unknown>();
  private endTest?: () => void;

  /** A test whose callback throws never calls `done`, and would wait for the time limit. */
  watch(test: Circus.TestEntry): void {
    this.tests.push(test);
    this.endTest = undefined;
    const run = test.fn as (done: Circus.DoneFn) => undefined;
    const keep = (done: Circus.DoneFn): Circus.DoneFn => (this.endTest = done);
    if (run.length === 0) return;
    test.fn = function (this: unknown, done: Circus.DoneFn) {
      return run.call(this, keep(done));
    };
  }

  note({ error, promise }: { error: unknown; promise?: unknown }, state: Circus.State): void {
    if (!promise && state.currentlyRunningTest?.errors.includes(error)) this.endTest?.();
    else this.errors.add(error);
  }

  /** The tests that those errors were put down to. The outermost block owns the rest. */
  owners(state: Circus.State): (Circus.TestEntry | Circus.DescribeBlock)[] {
    const left = new Set(this.errors);
    const owners = this.tests.filter(
      (test) => test.errors.flat().filter((error) => left.delete(error)).length > 0,
    );
    return left.size > 0 ? [...owners, state.rootDescribeBlock] : owners;
  }
}
