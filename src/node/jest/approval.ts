// A run with `approve` lets Jest update its snapshots, and collects the files that change by it.
import { readFileSync } from 'node:fs';
import type { Circus } from '@jest/types';
import { current } from './current';
import { type InlineSnapshot, withInlineSnapshots } from './inline-snapshots';
import { testsIn } from './test-locations';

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
  private expect?: Expect;
  private readonly snapFiles = new Set<string>();
  private readonly inline: InlineSnapshot[] = [];

  follow(event: Circus.Event, { rootDescribeBlock }: Circus.State): void {
    if (event.name === 'setup') this.expect = event.runtimeGlobals.expect as Expect;
    if (event.name === 'run_finish')
      this.beforeSaving(this.expect!.getState().snapshotState, testsIn(rootDescribeBlock));
  }

  /** The new text of each file, by its path. Call when all tests have run. */
  written(): Record<string, string> {
    const texts: Record<string, string> = {};
    for (const file of this.snapFiles) texts[current.pathOf(file)] = readFileSync(file, 'utf8');
    for (const file of new Set(this.inline.map(({ frame }) => frame.file))) {
      const own = this.inline.filter(({ frame }) => frame.file === file);
      texts[current.pathOf(file)] = withInlineSnapshots(file, readFileSync(file, 'utf8'), own);
    }
    return texts;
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
