// The questions that each check asks. Nothing is decided here.
import { readBug, readStep, readTestsAndChecks } from '../../kata/contents';
import { isGoalMet } from '../../kata/goals';
import { type Bug, finalStep, stepBefore } from '../../kata/kata';
import type { Side } from '../../project';
import { isBlockedInTests, type Verdict, wasCutShort } from '../../verdict';
import type { StepState } from '../progress';
import { type StepRunContext, runOnOurs, type RunContext } from './run-context';
import type { RequirementAsked } from './requirements';

/** The learner's own verdict, and those of the other runs that were worth making. */
export interface Evidence {
  verdict: Verdict;
  /** Their tests on their source with types ignored, when they do not compile. */
  untyped?: Verdict;
  /** Their tests on the kata's final source: with types ignored, and with types. */
  onFinal?: Verdict;
  typedOnFinal?: Verdict;
  /** Their tests on the source before a step that adds behaviour, and on the step's own. */
  onBefore?: Verdict;
  onStep?: Verdict;
  onBugs?: { bug: Bug; verdict: Verdict }[];
  /** The step's tests on their source; and with its checks too. */
  stepOnOwn?: Verdict;
  examples?: Verdict;
  /** What the goals that their code meets say. Looked for only on green. */
  goalsMet?: string[];
  /** In open practice, where `examples` are the checks of every requirement. */
  asked?: RequirementAsked[];
}

export async function gatherEvidence(
  context: StepRunContext,
  verdict: Verdict,
  visit: StepState,
): Promise<Evidence> {
  const { step, work, runCached } = context;
  // A source that loops would only loop again, and hold up the save that mends it.
  if (wasCutShort(verdict)) return { verdict };
  const untyped = isBlockedInTests(verdict) ? await runCached(work.tests, work.source) : undefined;
  return {
    verdict,
    untyped,
    ...((untyped || verdict.light !== 'amber') && (await askAboutTests(context, verdict, untyped))),
    ...(step.addsBehaviour && { stepOnOwn: await runCached(readStep(step).tests, work.source) }),
    ...(verdict.light === 'green' && (await askOnGreen(context, verdict, visit))),
  };
}

/** The step's tests and checks, on the learner's source. */
export function runExamples({ step, work, runCached }: StepRunContext): Promise<Verdict> {
  return runCached(readTestsAndChecks(step), work.source);
}

/** The learner's tests on the finished source. */
export async function askIfRight(
  context: RunContext,
  final: Side,
  untyped?: Verdict,
): Promise<Pick<Evidence, 'onFinal' | 'typedOnFinal'>> {
  const onFinal = await runOnOurs(context, final);
  const wantsTypes = untyped !== undefined || onFinal.failed > 0;
  return {
    onFinal,
    typedOnFinal: wantsTypes ? await context.runWithTypes(context.work.tests, final) : undefined,
  };
}

async function askAboutTests(
  context: StepRunContext,
  verdict: Verdict,
  untyped?: Verdict,
): Promise<Partial<Evidence>> {
  const { kata, step } = context;
  const last = finalStep(kata, step);
  const { onFinal, typedOnFinal } = await askIfRight(context, readStep(last).source, untyped);
  const { tests, failed } = untyped ?? verdict;
  if (tests.length === 0) return { onFinal, typedOnFinal };

  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const onBefore = before && (await runOnOurs(context, readStep(before).source));
  const mayBeAhead = step !== last && failed + (onBefore?.failed ?? 0) > 0;
  const onStep = mayBeAhead ? await runOnOurs(context, readStep(step).source) : undefined;
  return { onFinal, typedOnFinal, onBefore, onStep };
}

async function askOnGreen(
  context: StepRunContext,
  verdict: Verdict,
  visit: StepState,
): Promise<Partial<Evidence>> {
  const { step, work, runCached } = context;
  const onBugs = [];
  for (const bug of step.bugs)
    onBugs.push({ bug, verdict: await runOnOurs(context, readBug(step, bug)) });
  const goalsMet = [];
  const judge = { verdict, runCached, examples: () => readTestsAndChecks(step) };
  for (const goal of step.phases.flatMap(({ goals }) => goals))
    if (await isGoalMet(goal, work, judge)) goalsMet.push(goal.say);
  return { onBugs, goalsMet, examples: visit.example ? await runExamples(context) : undefined };
}
