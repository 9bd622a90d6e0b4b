// Answers the probes that src/runner/probes.ts puts into the source.
import type { Circus } from '@jest/types';
import { testsIn } from './tree';

/** Notes which probes each test of one file reaches. */
export class ProbeRecorder {
  private readonly byTest = new Map<Circus.TestEntry, Set<number>>();
  /** Concurrent tests overlap, and each of them is credited with what runs meanwhile. */
  private readonly running = new Set<Circus.TestEntry>();

  constructor(
    sandbox: object,
    private readonly outside: Set<number>,
  ) {
    Object.defineProperty(sandbox, '__reached', {
      configurable: true,
      value: (id: number) => this.note(id),
    });
  }

  /** A test's beforeEach and afterEach run between these two events. */
  follow(event: Circus.Event): void {
    if (event.name === 'test_started') this.running.add(event.test);
    if (event.name === 'test_done') this.running.delete(event.test);
  }

  /** One entry for each test, in the order in which Jest lists their results. */
  list(root: Circus.DescribeBlock): (number[] | undefined)[] {
    return testsIn(root).map((test) => toIds(this.byTest.get(test)));
  }

  private note(id: number): void {
    if (this.running.size === 0) this.outside.add(id);
    for (const test of this.running) {
      if (!this.byTest.has(test)) this.byTest.set(test, new Set());
      this.byTest.get(test)!.add(id);
    }
  }
}

/** Undefined for none, so that a run with no probes says nothing of them. */
export function toIds(reached?: Set<number>): number[] | undefined {
  return reached?.size ? [...reached].sort((a, b) => a - b) : undefined;
}
