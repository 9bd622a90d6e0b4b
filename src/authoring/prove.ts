// What step.json says about a step that only runs can tell.
import { type Files, mergeFiles } from '../common/files';
import type { KataRunner } from '../kata/kata-runner';
import { findDrops, findGone, isCalled } from '../kata/verify/drops';
import { missesAny, testsAtHand } from '../kata/verify/red-checked';
import { findBreaks } from './breaks';
import { type DraftStep, endOf, type LeaveOut, originOf } from './draft';
import { findBug } from './first-bug';
import { filesIn, storedBugs, type StoredStep, storedStep } from './stored';

export interface ProvedStep extends DraftStep {
  stored?: StoredStep;
  previous?: DraftStep;
  breaks: boolean;
  addsBehaviour: boolean;
  drops: string[];
  bug?: Files;
}

export async function proveSteps(
  steps: DraftStep[],
  store: Files,
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<ProvedStep[]> {
  const broken = await findBreaks(steps, store, runner);
  const proved: ProvedStep[] = [];
  for (const [index, draft] of steps.entries()) {
    const [previous, stored, breaks] = [
      steps[index - 1],
      storedStep(store, originOf(draft)),
      broken.has(draft),
    ];
    const addsBehaviour =
      previous && !breaks
        ? (await runner.runCached(endOf(draft).project.tests, endOf(previous).project.source))
            .failed > 0
        : (stored?.settings.addsBehaviour ?? draft.phases.some(({ kind }) => kind !== 'refactor'));
    const drops = previous ? await dropsOf(previous, draft, stored, runner) : [];
    const step = { ...draft, stored, previous, breaks, addsBehaviour, drops };
    proved.push(await withRedChecked(step, runner, leaveOut));
  }
  return proved;
}

async function dropsOf(
  previous: DraftStep,
  step: DraftStep,
  stored: StoredStep | undefined,
  runner: KataRunner,
): Promise<string[]> {
  const [old, now] = [endOf(previous).project, endOf(step).project];
  const gone = await findGone(old, now, runner);
  const announced = (stored?.settings.drops ?? []).filter((title) =>
    gone.some(({ name }) => isCalled(name, title)),
  );
  const dropped = await findDrops(old, now, runner);
  const unannounced = dropped.filter((name) => !announced.some((title) => isCalled(name, title)));
  return [...new Set([...announced, ...unannounced])];
}

/** A step whose test nothing checks gets a bug. If none can be made, it cannot ask for a red. */
async function withRedChecked(
  step: ProvedStep,
  runner: KataRunner,
  leaveOut: LeaveOut,
): Promise<ProvedStep> {
  const { previous, breaks, addsBehaviour, phases, stored } = step;
  const reds = phases.filter(({ kind }) => kind === 'red');
  const isCompared = previous && !breaks && addsBehaviour;
  if (isCompared || (reds.length === 0 && (stored || !addsBehaviour))) return step;

  const { project } = endOf(step);
  const given = mergeFiles(filesIn(stored?.files ?? new Map(), 'given'), step.given);
  const earlier = testsAtHand(project, given, previous && endOf(previous).project);
  if (await missesAny(earlier, project.source, storedBugs(step, stored), runner)) return step;
  const bug = await findBug(step, earlier, runner);
  if (bug || reds.length === phases.length) return { ...step, bug };
  for (const red of reds) leaveOut(red, 'no source could be made to check its test against');
  return { ...step, phases: phases.filter((phase) => !reds.includes(phase)) };
}
