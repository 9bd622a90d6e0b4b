import type { Found } from '../found';
import type { Send } from '../messages';
import { Approval } from './approval';
import type { RunLocation } from './failure';

/** Jest's settings that are the same on both hosts. */
export const JEST_OPTIONS = {
  testLocationInResults: true,
  // This spares Jest only its own printed report. Each failure still comes with its stack.
  noStackTrace: true,
  // The runner has the only time limit, since Jest's own cannot stop a loop.
  testTimeout: 2 ** 31 - 1,
};

/** What the test files of one run share. */
export class TestRun {
  readonly found: Found = { tests: [], problems: [], warnings: [], empty: [] };
  /** The probes that ran outside any test. */
  readonly reachedOutside = new Set<number>();
  readonly seed?: number;
  /** Set for a run that accepts snapshots. */
  readonly approval?: Approval;

  constructor(
    readonly site: RunLocation,
    readonly send: Send,
    { seed, approve }: { seed?: number; approve?: boolean },
  ) {
    this.seed = seed;
    if (approve) this.approval = new Approval();
  }
}

/** What `process.exit` says, in place of ending anything. */
export function exitError(code?: number | string | null): string {
  const error = new Error(`process.exit(${code ?? ''}) was called. Return or throw instead.`);
  return String(error.stack).replace('Error: ', '');
}
