import { isTestSide } from '../paths';
import type { History, Run } from './run';

export type CycleKind = 'test-first' | 'test-last' | 'test-with-code' | 'test-added' | 'refactor';

export const MEANINGS: Record<CycleKind, string> = {
  'test-first': 'a test failed, then the source changed',
  'test-with-code': 'tests and source came together',
  'test-last': 'the source changed, then tests were added',
  'test-added': 'tests were added to code that passed them',
  refactor: 'no test was added',
};

export interface Cycle {
  kind: CycleKind;
  seconds: number;
  /** The positions of its first and last run. */
  first: number;
  last: number;
}

type Baseline = Pick<Run, 'time' | 'tests' | 'assertions' | 'skipped'>;

/** Splits a history into cycles. Each ends on a green that parks no test. */
export function findCycles({ before, runs }: History): Cycle[] {
  const cycles: Cycle[] = [];
  let baseline: Baseline = before ?? {
    time: runs[0]?.time ?? 0,
    tests: 0,
    assertions: 0,
    skipped: 0,
  };
  let first: number | undefined;
  runs.forEach((run, index) => {
    if (run.isRestart) [baseline, first] = [run, undefined];
    else if (run.changes.length > 0) first ??= index;
    if (first === undefined || run.light !== 'green' || parksTest(runs, index, baseline)) return;
    const kind = classify(runs.slice(first, index + 1), baseline);
    cycles.push({ kind, seconds: Math.max(run.time - baseline.time, 0), first, last: index });
    [baseline, first] = [run, undefined];
  });
  return cycles;
}

/** A test that stays skipped for good holds up only the commit that skipped it. */
function parksTest(runs: Run[], index: number, baseline: Baseline): boolean {
  const { skipped } = runs[index]!;
  if (skipped <= baseline.skipped) return false;
  const answered = (run: Run): boolean => run.light !== 'amber';
  const isNew = skipped > (runs.slice(0, index).findLast(answered)?.skipped ?? 0);
  return isNew || runs.slice(index).some((later) => answered(later) && later.skipped < skipped);
}

function classify(runs: Run[], baseline: Baseline): CycleKind {
  // An amber runs nothing and a red stops short, so growth is counted from the most that ran so far.
  let { tests: mostTests, assertions: mostAssertions } = baseline;
  let testsTouched = false;
  // A test that was written and then deleted again is no growth.
  const endsLarger = runs.at(-1)!.tests > mostTests || runs.at(-1)!.assertions > mostAssertions;
  const steps = runs.map(({ changes, light, tests, assertions }) => {
    const inTests = changes.some(({ file }) => isTestSide(file));
    const inSource = changes.some(({ file }) => !isTestSide(file));
    testsTouched ||= inTests;
    const grew = endsLarger && testsTouched && (tests > mostTests || assertions > mostAssertions);
    [mostTests, mostAssertions] = [
      Math.max(mostTests, tests),
      Math.max(mostAssertions, assertions),
    ];
    return { inSource, grew, isFailingTest: inTests && !inSource && light !== 'green' };
  });
  type Sign = keyof (typeof steps)[number];
  const inOrder = (earlier: Sign, later: Sign): boolean =>
    steps.some((step, index) => step[earlier] && index < steps.findLastIndex((it) => it[later]));

  if (inOrder('isFailingTest', 'inSource')) return 'test-first';
  if (steps.some(({ inSource, grew }) => inSource && grew)) return 'test-with-code';
  if (inOrder('inSource', 'grew')) return 'test-last';
  return steps.some(({ grew }) => grew) ? 'test-added' : 'refactor';
}
