// The questions that each check asks. Nothing is decided here.
import { readBug, readStep, readTestsAndChecks } from '../../kata/contents';
import { type Bug, finalStep, stepBefore } from '../../kata/kata';
import { isTest } from '../../paths';
import type { Side } from '../../project';
import { isBlockedInTests, type Verdict, wasCutShort } from '../../verdict';
import type { Exam } from './exam';

/** The learner's own verdict, and those of the other runs that were worth making. */
export interface Evidence {
  verdict: Verdict;
  /** Their tests on the kata's final source: with types ignored, and with types. */
  onFinal?: Verdict;
  typedOnFinal?: Verdict;
  /** Their tests on the source before a step that adds behaviour. */
  onBefore?: Verdict;
  onBugs?: { bug: Bug; verdict: Verdict }[];
  /** Their tests on their source, with types ignored. */
  untyped?: Verdict;
  /** The step's tests on their source. */
  stepOnOwn?: Verdict;
}

export async function gatherEvidence(exam: Exam, verdict: Verdict): Promise<Evidence> {
  const { kata, step, work } = exam;
  // A source that loops would only loop again, and hold up the save that mends it.
  if (wasCutShort(verdict)) return { verdict };
  const final = readStep(finalStep(kata, step)).source;
  return {
    verdict,
    ...(verdict.light !== 'amber' && (await askAboutTests(exam, verdict, final))),
    ...(isBlockedInTests(verdict) && (await askAboutErrors(exam, verdict, final))),
    ...(step.addsBehaviour && { stepOnOwn: await exam.compare(readStep(step).tests, work.source) }),
  };
}

async function askAboutTests(
  { kata, step, work, compare, show }: Exam,
  { light }: Verdict,
  final: Side,
): Promise<Partial<Evidence>> {
  const onFinal = await compare(work.tests, final);
  const typedOnFinal = onFinal.failed > 0 ? await show(work.tests, final) : undefined;
  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const onBefore = before && (await compare(work.tests, readStep(before).source));
  const onBugs = [];
  for (const bug of light === 'green' ? step.bugs : [])
    onBugs.push({ bug, verdict: await compare(work.tests, readBug(step, bug)) });
  return { onFinal, typedOnFinal, onBefore, onBugs };
}

async function askAboutErrors(
  { work, compare, show }: Exam,
  { problems }: Verdict,
  final: Side,
): Promise<Partial<Evidence>> {
  const files = [...new Set(problems.map(({ file }) => file ?? ''))];
  const only = files.every(isTest) ? files : undefined;
  return {
    typedOnFinal: await show({ ...work.tests, only }, final),
    untyped: await compare(work.tests, work.source),
  };
}

/** What `next` asks as well, once the light is green: the step's tests and checks, on the learner's source. */
export async function gatherExamples(
  { step, work, compare }: Exam,
  { light }: Verdict,
): Promise<Verdict | undefined> {
  return light === 'green' ? compare(readTestsAndChecks(step), work.source) : undefined;
}
