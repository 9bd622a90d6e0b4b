// The questions that each check asks. Nothing is decided here.
import { readBug, readStep, readTestsAndChecks } from '../../kata/contents';
import { isGoalMet } from '../../kata/goals';
import { type Bug, finalStep, stepBefore } from '../../kata/kata';
import type { Side } from '../../project';
import { isBlockedInTests, type Verdict, wasCutShort } from '../../verdict';
import type { Visit } from '../progress';
import { type Exam, runOnOurs, type Trial } from './exam';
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
  exam: Exam,
  verdict: Verdict,
  visit: Visit,
): Promise<Evidence> {
  const { step, work, compare } = exam;
  // A source that loops would only loop again, and hold up the save that mends it.
  if (wasCutShort(verdict)) return { verdict };
  const untyped = isBlockedInTests(verdict) ? await compare(work.tests, work.source) : undefined;
  return {
    verdict,
    untyped,
    ...((untyped || verdict.light !== 'amber') && (await askAboutTests(exam, verdict, untyped))),
    ...(step.addsBehaviour && { stepOnOwn: await compare(readStep(step).tests, work.source) }),
    ...(verdict.light === 'green' && (await askOnGreen(exam, verdict, visit))),
  };
}

/** The step's tests and checks, on the learner's source. */
export function runExamples({ step, work, compare }: Exam): Promise<Verdict> {
  return compare(readTestsAndChecks(step), work.source);
}

/** The learner's tests on the finished source. */
export async function askIfTrue(
  trial: Trial,
  final: Side,
  untyped?: Verdict,
): Promise<Pick<Evidence, 'onFinal' | 'typedOnFinal'>> {
  const onFinal = await runOnOurs(trial, final);
  const wantsTypes = untyped !== undefined || onFinal.failed > 0;
  return {
    onFinal,
    typedOnFinal: wantsTypes ? await trial.show(trial.work.tests, final) : undefined,
  };
}

async function askAboutTests(
  exam: Exam,
  verdict: Verdict,
  untyped?: Verdict,
): Promise<Partial<Evidence>> {
  const { kata, step } = exam;
  const last = finalStep(kata, step);
  const { onFinal, typedOnFinal } = await askIfTrue(exam, readStep(last).source, untyped);
  const { tests, failed } = untyped ?? verdict;
  if (tests.length === 0) return { onFinal, typedOnFinal };

  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const onBefore = before && (await runOnOurs(exam, readStep(before).source));
  const mayBeAhead = step !== last && failed + (onBefore?.failed ?? 0) > 0;
  const onStep = mayBeAhead ? await runOnOurs(exam, readStep(step).source) : undefined;
  return { onFinal, typedOnFinal, onBefore, onStep };
}

async function askOnGreen(exam: Exam, verdict: Verdict, visit: Visit): Promise<Partial<Evidence>> {
  const { step, work, compare } = exam;
  const onBugs = [];
  for (const bug of step.bugs)
    onBugs.push({ bug, verdict: await runOnOurs(exam, readBug(step, bug)) });
  const goalsMet = [];
  const judge = { verdict, compare, examples: () => readTestsAndChecks(step) };
  for (const goal of step.phases.flatMap(({ goals }) => goals))
    if (await isGoalMet(goal, work, judge)) goalsMet.push(goal.say);
  return { onBugs, goalsMet, examples: visit.example ? await runExamples(exam) : undefined };
}
