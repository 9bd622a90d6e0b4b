// Which steps change the interface, found by running each step's tests on other steps' sources.
import type { Files } from '../common/files';
import type { KataRunner } from '../kata/kata-runner';
import { type DraftStep, endOf, originOf } from './draft';
import { storedStep, testsAndChecks } from './stored';

export async function findBreaks(
  steps: DraftStep[],
  store: Files,
  runner: KataRunner,
): Promise<Set<DraftStep>> {
  const breaks = new Set<DraftStep>();
  for (const [index, step] of steps.entries()) {
    const before = steps[index - 1];
    const hasSameNeighbour =
      (originOf(step)?.number ?? 0) - 1 === (before ? originOf(before)?.number : 0);
    const isDeclared = hasSameNeighbour && storedStep(store, originOf(step))?.settings.breaks;
    if (isDeclared || (before && (await cannotCompare(before, step, runner)))) breaks.add(step);
  }

  const passes = async (step: DraftStep, on: DraftStep): Promise<boolean> => {
    const tests = testsAndChecks(step, store, storedStep(store, originOf(step)));
    return (await runner.runCached(tests, endOf(on).project.source)).light === 'green';
  };
  // A step's tests must pass on the last source before the next break. A new break moves that.
  for (let known = -1; known < breaks.size;) {
    known = breaks.size;
    for (const [index, step] of steps.entries()) {
      const end = steps.findIndex((other, at) => at > index && breaks.has(other));
      const later = steps.slice(index + 1, end === -1 ? undefined : end);
      const final = later.at(-1);
      if (!final || (await passes(step, final)) || !(await passes(step, step))) continue;
      while (await passes(step, later[0]!)) later.shift();
      breaks.add(later[0]!);
    }
  }
  return breaks;
}

async function cannotCompare(
  before: DraftStep,
  step: DraftStep,
  runner: KataRunner,
): Promise<boolean> {
  const [old, now] = [endOf(before).project, endOf(step).project];
  const onOld = await runner.runCached(now.tests, old.source);
  if (onOld.light === 'amber' && onOld.failed === 0) return true;
  // A step that only refactors adds no behaviour, so what fails on the other source is the interface.
  if (step.phases.some(({ kind }) => kind !== 'refactor')) return false;
  return onOld.failed > 0 || (await runner.runCached(old.tests, now.source)).light !== 'green';
}
