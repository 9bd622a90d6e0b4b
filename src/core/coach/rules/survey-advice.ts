// The advice that follows from runs on other steps.
import { stepLabel } from '../../kata/kata';
import { failures, gist, timedOut, type Verdict } from '../../verdict';
import type { StepAsked, Survey } from '../evidence/survey';
import type { Advice } from './advice';
import type { Facts } from './facts';
import { rightFailuresOn } from './truth';

export function adviseOnSurvey(survey: Survey, facts: Facts): Advice[] {
  const { finishedOnOwn, finished, later } = survey;
  const runs = [
    ...[...finished, ...later].map(({ ownOnBefore }) => ownOnBefore),
    ...later.flatMap((it) => [it.onOwn, it.onThisStep, it.onStepBefore, it.onItsBefore]),
  ];
  if ([...finishedOnOwn, ...runs].some(timedOut)) return [];
  // A test that cannot run on the reference may be the very one that the last two would miss.
  const isSure = facts.judged.unjudged.length === 0;
  const advice = [
    brokeEarlier(survey),
    ...(isSure ? [weakTests(survey, facts), aheadOfTests(survey, facts)] : []),
  ];
  return advice.filter((it) => it !== undefined);
}

function brokeEarlier({ finishedOnOwn }: Survey): Advice | undefined {
  const [test] = finishedOnOwn.flatMap(failures);
  if (!test) return undefined;
  const message = `Behaviour from an earlier step has stopped working: "${test.name}" (${gist(test.message).join(', ')}). Write a test for this example first.`;
  return { code: 'broke-earlier', message };
}

function weakTests({ finished }: Survey, facts: Facts): Advice | undefined {
  const { step } = finished.find((it) => it.ownOnBefore && !isAskedFor(it, facts)) ?? {};
  if (!step) return undefined;
  const message = `No test of yours would notice if ${stepLabel(step)}, "${step.title}", were undone. Write one that would.`;
  return { code: 'weak-tests', message };
}

function aheadOfTests({ later }: Survey, facts: Facts): Advice | undefined {
  const { step } = later.find((it) => arrivedEarly(it) && !isAskedFor(it, facts)) ?? {};
  if (!step) return undefined;
  const message = `Your source already does ${stepLabel(step)}, "${step.title}", and no test of yours asks for it. Let a test come first.`;
  return { code: 'ahead-of-tests', message };
}

/** Whether a true test of the learner's fails on the source before a step. */
function isAskedFor({ ownOnBefore }: StepAsked, { verdict, judged }: Facts): boolean {
  return ownOnBefore !== undefined && rightFailuresOn(verdict, judged, ownOnBefore).length > 0;
}

/** Whether the learner's source passes the tests that a later step adds, as ours does neither before this step nor after it. */
function arrivedEarly({
  onOwn,
  onThisStep,
  onStepBefore,
  onItsBefore,
}: Survey['later'][number]): boolean {
  const passesAdded = ({ tests }: Verdict): boolean =>
    failures(onItsBefore).every((added) =>
      tests.some(({ name, status }) => name === added.name && status === 'passed'),
    );
  return passesAdded(onOwn) && !passesAdded(onThisStep) && !passesAdded(onStepBefore ?? onThisStep);
}
