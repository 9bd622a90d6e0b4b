// Whether `next` would hold a learner who wrote a step's code, and left out one of its tests.
import { type Files, filterFiles, mergeFiles } from '../../common/files';
import { isTestSide } from '../../common/paths';
import type { Project, Side } from '../../runner/project';
import { failures } from '../../runner/verdict';
import { readBug, readFolder, readPhase, readStep } from '../contents';
import { stepBefore } from '../kata';
import type { KataRunner } from '../kata-runner';
import type { PhaseContext } from './rule';

export async function checkRedIsChecked(context: PhaseContext): Promise<string[]> {
  const { kata, step, phase, runner } = context;
  if (phase.kind !== 'red') return [];
  const phases = kata.steps.flatMap((it) => it.phases);
  const passing = phases.slice(0, phases.indexOf(phase)).findLast(({ kind }) => kind !== 'red');
  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const faulty = [
    ...(before ? [readStep(before).source] : []),
    ...step.bugs.map((bug) => readBug(step, bug)),
  ];
  const earlier = testsAtHand(
    readPhase(phase),
    readFolder(step, 'given'),
    passing && readPhase(passing),
  );
  if (await missesAny(earlier, readStep(step).source, faulty, runner)) return [];
  return [
    'nothing checks its task: a learner can pass `next` without this test. Add a source to bugs/ that the tests before it miss',
  ];
}

/** The tests that a learner has before they write the next one. */
export function testsAtHand({ tests }: Project, given: Files, before?: Project): Side {
  const files = mergeFiles(filterFiles(given, isTestSide), before?.tests.files ?? new Map());
  return { ...tests, files };
}

/** Whether there is a faulty source that these tests cannot tell from the right one. */
export async function missesAny(
  tests: Side,
  right: Side,
  faulty: Side[],
  runner: KataRunner,
): Promise<boolean> {
  for (const source of faulty) {
    const failed = failures(await runner.runCached(tests, source));
    if (failed.length === 0) return true;
    const untrue = failures(await runner.runCached(tests, right)).map(({ name }) => name);
    if (failed.every(({ name }) => untrue.includes(name))) return true;
  }
  return false;
}
