import { onlyListsTests } from './edit';
import { nameCycle, type Size } from './name-cycle';
import { type CycleKind, type CycleName, NAMES } from './names';
import type { RunHistory, Run } from './run';

export interface Cycle {
  kind: CycleKind;
  name: CycleName;
  seconds: number;
  /** The positions of its first and last run. */
  first: number;
  last: number;
}

type Baseline = Size & Pick<Run, 'time'>;

/** Splits a history into cycles. Each ends on a green that parks no test. */
export function findCycles({ before, runs }: RunHistory): Cycle[] {
  const cycles: Cycle[] = [];
  let baseline: Baseline = before ?? {
    time: runs[0]?.time ?? 0,
    tests: 0,
    assertions: 0,
    skipped: 0,
  };
  let first: number | undefined;
  let owesTests = false;
  runs.forEach((run, index) => {
    if (startsAfresh(run)) [baseline, first, owesTests] = [run, undefined, false];
    else if (run.changes.length > 0 && !onlyListsTests(run.edit)) first ??= index;
    if (first === undefined || run.light !== 'green' || parksTest(runs, index, baseline)) return;
    const alone = nameCycle(runs.slice(first, index + 1), baseline, runs.slice(index + 1));
    // Tests that catch up with the code of an earlier cycle came last, although they came alone.
    const name = owesTests && alone === 'test-added' ? 'test-last' : alone;
    owesTests = name === 'code-without-test' || (owesTests && name !== 'test-first');
    const seconds = Math.max(run.time - baseline.time, 0);
    cycles.push({ kind: NAMES[name].kind, name, seconds, first, last: index });
    [baseline, first] = [run, undefined];
  });
  return cycles;
}

/** When only the code is taken back, as by `tcr`, the failing test stays and its cycle goes on. */
function startsAfresh({ isRestart = false, move, light }: Run): boolean {
  return isRestart && (move !== 'revert' || light === 'green');
}

/** A test that stays skipped for good holds up only the commit that skipped it. */
function parksTest(runs: Run[], index: number, baseline: Baseline): boolean {
  const { skipped } = runs[index]!;
  if (skipped <= baseline.skipped) return false;
  const answered = (run: Run): boolean => run.light !== 'amber';
  const isNew = skipped > (runs.slice(0, index).findLast(answered)?.skipped ?? 0);
  return isNew || runs.slice(index).some((later) => answered(later) && later.skipped < skipped);
}
