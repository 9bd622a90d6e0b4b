// A run with `approve` lets Jest update its snapshots, and collects the files that change by it.
import type { Circus } from '@jest/types';
import type { InlineSnapshot } from '../compile/inline-snapshots';
import { testsIn } from './tree';

/** Jest's record of one test file's snapshots. No setting does what we need of it below. */
interface SnapshotState {
  snapshotPath: string;
  added: number;
  updated: number;
  _inlineSnapshots: InlineSnapshot[];
  clear(test: Circus.TestEntry): void;
  removeUncheckedKeys(): void;
}

interface Expect {
  getState(): { snapshotState: SnapshotState };
}

export class Approval {
  /** The .snap files that Jest has written anew. */
  readonly snapFiles = new Set<string>();
  /** The inline snapshots, which are left for us to write. */
  readonly inline: InlineSnapshot[] = [];
  private expect?: Expect;

  follow(event: Circus.Event, { rootDescribeBlock }: Circus.State): void {
    if (event.name === 'setup') this.expect = event.runtimeGlobals.expect as Expect;
    if (event.name === 'run_finish')
      this.beforeSaving(this.expect!.getState().snapshotState, testsIn(rootDescribeBlock));
  }

  private beforeSaving(state: SnapshotState, tests: Circus.TestEntry[]): void {
    // A real failure hid that test's snapshots from the learner, so they stay as they were.
    for (const test of tests) if (test.errors.length > 0) state.clear(test);
    // Jest would delete every snapshot that it takes to be unused. Nobody approved that.
    state.removeUncheckedKeys = () => {};
    // Jest would print each whole `expect` anew, with the project's Babel config and Prettier.
    const inline = state._inlineSnapshots.splice(0);
    this.inline.push(...inline);
    if (state.added + state.updated > inline.length) this.snapFiles.add(state.snapshotPath);
  }
}
