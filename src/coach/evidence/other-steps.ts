// The questions that need runs on other steps, and so wait until the learner is idle.
import { readTestsAndChecks } from '../../kata/checks';
import { readFolder, readStep } from '../../kata/contents';
import { type Step, stepBefore, stretchOf } from '../../kata/kata';
import type { Verdict } from '../../runner/verdict';
import type { Progress } from '../../workspace/progress';
import { type StepRunContext, runOnOurs } from './run-context';

export interface OtherStepsEvidence {
  /** The tests and checks of finished steps, on the learner's source. */
  finishedOnOwn: Verdict[];
  finished: StepAsked[];
  /** The later steps that add behaviour, with their tests on four sources. */
  later: (StepAsked & {
    onOwn: Verdict;
    onThisStep: Verdict;
    onStepBefore?: Verdict;
    onItsBefore: Verdict;
  })[];
}

export interface StepAsked {
  step: Step;
  /** The learner's tests on the source before that step, if there is one. */
  ownOnBefore?: Verdict;
}

export async function gatherOnOtherSteps(
  context: StepRunContext,
  { results }: Progress,
): Promise<OtherStepsEvidence> {
  const { kata, step: now, work, runCached } = context;
  const stretch = stretchOf(kata, now);
  const done = stretch.filter((it) => it.number < now.number && results[it.slug] !== 'skipped');
  const start = stepBefore(kata, now);
  const evidence: OtherStepsEvidence = { finishedOnOwn: [], finished: [], later: [] };

  for (const step of done) {
    // The last step's tests hold those before it, but each step's checks are its own.
    if (step === done.at(-1) || readFolder(step, 'checks').size > 0)
      evidence.finishedOnOwn.push(await runCached(readTestsAndChecks(kata, step), work.source));
    evidence.finished.push(await askAbout(context, step));
  }
  for (const step of stretch.filter((it) => it.number > now.number && it.addsBehaviour)) {
    const { tests } = readStep(step);
    evidence.later.push({
      ...(await askAbout(context, step)),
      onOwn: await runCached(tests, work.source),
      onThisStep: await runCached(tests, readStep(now).source),
      onStepBefore: start && (await runCached(tests, readStep(start).source)),
      onItsBefore: await runCached(tests, readStep(stepBefore(kata, step)!).source),
    });
  }
  return evidence;
}

async function askAbout(context: StepRunContext, step: Step): Promise<StepAsked> {
  const before = step.addsBehaviour ? stepBefore(context.kata, step) : undefined;
  return { step, ownOnBefore: before && (await runOnOurs(context, readStep(before).source)) };
}
