// The advice that needs runs on other steps, and so waits until the learner is idle.
import { readFolder, readStep, readTestsAndChecks } from '../../kata/contents';
import { type Step, stepBefore, stepLabel, stretchOf } from '../../kata/kata';
import { failures, gist, type TestResult } from '../../verdict';
import type { Progress } from '../progress';
import type { Advice } from '../rules/advice';
import type { Examiner } from './examiner';
import type { Evidence } from './gather';

export async function survey(
  examiner: Examiner,
  evidence: Evidence,
  { results }: Progress,
): Promise<Advice[]> {
  if (evidence.verdict.light === 'amber') return [];
  const { kata, step } = examiner.course;
  const stretch = stretchOf(kata, step);
  const finished = stretch.filter(
    ({ number, slug }) => number < step.number && results[slug] !== 'skipped',
  );
  const later = stretch.filter(({ number }) => number > step.number);

  const advice = [await brokeEarlier(examiner, finished)];
  // A test that cannot run on the reference may be the very one that these would miss.
  if (evidence.truth.unjudged.length === 0) {
    advice.push(
      await weakTests(examiner, evidence, finished),
      await aheadOfTests(examiner, evidence, later),
    );
  }
  return examiner.timedOut ? [] : advice.filter((it) => it !== undefined);
}

async function brokeEarlier(examiner: Examiner, finished: Step[]): Promise<Advice | undefined> {
  // The last step's tests hold those before it, but each step's checks are its own.
  const steps = finished.filter(
    (step) => step === finished.at(-1) || readFolder(step, 'checks').size > 0,
  );
  for (const step of steps) {
    const [test] = failures(await examiner.run(readTestsAndChecks(step), examiner.work.source));
    if (!test) continue;
    const message = `Behaviour from an earlier step has stopped working: "${test.name}" (${gist(test.message).join(', ')}).`;
    return { code: 'broke-earlier', message };
  }
  return undefined;
}

async function weakTests(
  examiner: Examiner,
  evidence: Evidence,
  finished: Step[],
): Promise<Advice | undefined> {
  for (const step of finished) {
    if ((await asksFor(examiner, evidence, step)) !== false) continue;
    const message = `No test of yours would notice if ${stepLabel(step)}, "${step.title}", were undone. Write one that would.`;
    return { code: 'weak-tests', message };
  }
  return undefined;
}

async function aheadOfTests(
  examiner: Examiner,
  evidence: Evidence,
  later: Step[],
): Promise<Advice | undefined> {
  for (const step of later.filter(({ addsBehaviour }) => addsBehaviour)) {
    if (!(await arrivedEarly(examiner, step)) || (await asksFor(examiner, evidence, step)))
      continue;
    const message = `Your source already does ${stepLabel(step)}, "${step.title}", and no test of yours asks for it. Let a test come first.`;
    return { code: 'ahead-of-tests', message };
  }
  return undefined;
}

/** Whether a true test of the learner's fails on the source before a step. Undefined with none to run on. */
async function asksFor(
  examiner: Examiner,
  { verdict, truth }: Evidence,
  step: Step,
): Promise<boolean | undefined> {
  const before = step.addsBehaviour ? stepBefore(examiner.course.kata, step) : undefined;
  return before && (await examiner.failingOn(before, verdict, truth)).length > 0;
}

/** Whether the learner's source passes the tests that a later step adds, as the reference does not yet. */
async function arrivedEarly(examiner: Examiner, later: Step): Promise<boolean> {
  const { kata, step } = examiner.course;
  const { tests } = readStep(later);
  const on = async (source: Step): Promise<TestResult[]> =>
    (await examiner.run(tests, readStep(source).source)).tests;
  const mine = (await examiner.run(tests, examiner.work.source)).tests;
  const added = (await on(stepBefore(kata, later)!)).filter(({ status }) => status === 'failed');
  const passAdded = (results: TestResult[]): boolean =>
    added.every((test) =>
      results.some(({ name, status }) => name === test.name && status === 'passed'),
    );
  return passAdded(mine) && !passAdded(await on(step));
}
