// The questions that each check asks. Nothing is decided here.
import { asRunOnBug } from '../../kata/bug-runs';
import { readTestsAndChecks } from '../../kata/checks';
import { readBug, readStep } from '../../kata/contents';
import { isGoalMet } from '../../kata/goals/goals';
import { finalStep, stepBefore } from '../../kata/kata';
import type { Goal } from '../../kata/goals/schema';
import { withoutMarks } from '../../runner/outer';
import type { Project, Side } from '../../runner/project';
import { withOnlyTest } from '../../runner/syntax';
import {
  failures,
  isBlockedInTests,
  isMissing,
  skippedTests,
  type Verdict,
  wasCutShort,
} from '../../runner/verdict';
import type { Progress } from '../../workspace/progress';
import type { StepState } from '../../workspace/step-state';
import type { Evidence } from './evidence';
import { type Facts, hashOfProgram } from './facts';
import { pairUp } from './judged-tests';
import { type RunContext, runOnOurs, type StepRunContext } from './run-context';

export async function gatherEvidence(
  context: StepRunContext,
  verdict: Verdict,
  visit: StepState,
): Promise<Evidence> {
  const { step, work, runCached } = context;
  // A source that loops would only loop again, and hold up the save that mends it.
  if (wasCutShort(verdict)) return { verdict };
  const untyped = isBlockedInTests(verdict) ? await runCached(work.tests, work.source) : undefined;
  const ofTests =
    (untyped || verdict.light !== 'amber') && (await askAboutTests(context, verdict, untyped));
  const onGreen = verdict.light === 'green' ? await askOnGreen(context, verdict, visit) : {};
  // The examples hold the step's tests, so when they pass there is no need to run those alone.
  const runStep = async (): Promise<Verdict> =>
    onGreen.examples?.light === 'green'
      ? onGreen.examples
      : runCached(readStep(step).tests, work.source);
  return {
    verdict,
    untyped,
    ...ofTests,
    ...(step.addsBehaviour && { stepOnOwn: await runStep() }),
    ...onGreen,
  };
}

/** The learner's tests on the finished source, where a right one passes even if it is an outer test. */
export async function askIfRight(
  context: RunContext,
  final: Side,
  untyped?: Verdict,
): Promise<Pick<Evidence, 'onFinal' | 'typedOnFinal' | 'passesAlone'>> {
  const { work } = context;
  const onFinal = withoutMarks(await runOnOurs(context, final));
  const wantsTypes = untyped !== undefined || onFinal.failed > 0;
  const typedOnFinal = wantsTypes ? await context.runWithOuterApart(work.tests, final) : undefined;

  const suspect = failures(onFinal).find((test) => !isMissing(test));
  if (!suspect || onFinal.tests[0] === suspect) return { onFinal, typedOnFinal };
  const tests = withOnlyTest(work.tests, suspect);
  const alone = await runOnOurs({ ...context, work: { ...work, tests } }, final);
  return {
    onFinal,
    typedOnFinal,
    passesAlone: withoutMarks(alone).light === 'green' ? suspect : undefined,
  };
}

/** Whether it was a change to the source that made the tests fail: all of them, or some. */
export async function compareWithLastGreen(
  { work, recall, runCached, runWithOuterApart }: RunContext,
  verdict: Verdict,
  { green, lastGreen }: Progress,
): Promise<Pick<Facts, 'isBrokenRefactoring' | 'brokenByChange'>> {
  const fails = verdict.light === 'red' || isBlockedInTests(verdict);
  if (!fails || !green || green.source === hashOfProgram(work.source)) return {};
  if (green.tests === hashOfProgram(work.tests)) return { isBrokenRefactoring: true };
  const then = await recall(lastGreen ?? undefined);
  if (!then) return {};
  const before = await runCached(work.tests, then.source);
  if (
    before.light === 'green' &&
    (await runWithOuterApart(work.tests, then.source)).light === 'green'
  )
    return { isBrokenRefactoring: true };
  const brokenByChange = pairUp(verdict, before)
    .filter(([now, there]) => now.status === 'failed' && there?.status === 'passed')
    .map(([now]) => now);
  return { brokenByChange };
}

/** A goal can be judged only on green, so on a red the last green answers for it. */
export async function goalsMetAtLastGreen(
  context: StepRunContext,
  goals: Goal[],
  { lastGreen, visit }: Progress,
): Promise<{ goalsMet?: string[]; wasParked?: boolean }> {
  const then = goals.length > 0 ? await context.recall(lastGreen ?? undefined) : undefined;
  if (!then) return {};
  const verdict = await context.runCached(then.tests, then.source);
  const goalsMet = await goalsMetBy(context, then, verdict, goals, visit);
  return { goalsMet, wasParked: skippedTests(verdict).length > 0 };
}

async function askAboutTests(
  context: StepRunContext,
  verdict: Verdict,
  untyped?: Verdict,
): Promise<Partial<Evidence>> {
  const { kata, step } = context;
  const last = finalStep(kata, step);
  const ifRight = await askIfRight(context, readStep(last).source, untyped);
  const { tests, failed } = untyped ?? verdict;
  if (tests.length === 0) return ifRight;

  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const onBefore = before && (await runOnOurs(context, readStep(before).source));
  const mayBeAhead = step !== last && failed + (onBefore?.failed ?? 0) > 0;
  const asksStep = mayBeAhead || verdict.outerLight === 'red';
  const onStep = asksStep ? await runOnOurs(context, readStep(step).source) : undefined;
  return { ...ifRight, onBefore, onStep };
}

async function askOnGreen(
  context: StepRunContext,
  verdict: Verdict,
  visit: StepState,
): Promise<Partial<Evidence>> {
  const { kata, step, work, runCached } = context;
  const onBugs = [];
  for (const bug of step.bugs)
    onBugs.push({ bug, verdict: asRunOnBug(step, await runOnOurs(context, readBug(step, bug))) });
  const goals = step.phases.flatMap((phase) => phase.goals);
  const goalsMet = await goalsMetBy(context, work, verdict, goals, visit);
  const examples = await runCached(readTestsAndChecks(kata, step), work.source);
  return {
    onBugs,
    goalsMet,
    examples,
    ...(wasCutShort(examples) && { unfinishedChecks: examples }),
  };
}

async function goalsMetBy(
  { kata, step, runCached, recall }: StepRunContext,
  work: Project,
  verdict: Verdict,
  goals: Goal[],
  { from }: StepState,
): Promise<string[]> {
  if (goals.length === 0) return [];
  const start = (await recall(from)) ?? work;
  const judge = { verdict, start, runCached, examples: () => readTestsAndChecks(kata, step) };
  const met = [];
  for (const goal of goals) if (await isGoalMet(goal, work, judge)) met.push(goal.say);
  return met;
}
