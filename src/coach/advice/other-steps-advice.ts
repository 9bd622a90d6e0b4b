// The advice that follows from runs on other steps.
import { stepLabel } from '../../kata/kata';
import { failures, isMissing, timedOut, type Verdict } from '../../runner/verdict';
import { counterexampleAmong } from '../evidence/counterexample';
import type { Facts } from '../evidence/facts';
import { rightFailuresOn } from '../evidence/judged-tests';
import type { StepAsked, OtherStepsEvidence } from '../evidence/other-steps';
import type { AdviceRule, AdviceSituation } from './rule';

export const brokeEarlier: AdviceRule = ({ otherSteps, facts, progress }) => {
  // A test of theirs that has come to fail may be that very example.
  const isCaught = facts.failing.some(({ name }) => progress.greenTests.includes(name));
  const next = isCaught ? 'Mend the source.' : 'Write a test for this example first.';
  const failed =
    otherSteps && isWhole(otherSteps) ? otherSteps.finishedOnOwn.flatMap(failures) : [];
  const lacking = failed.find((test) => isMissing(test) && test.subject)?.subject;
  if (lacking)
    return `The tests of an earlier step need ${lacking}, which your source no longer has. Give it that name again.`;
  const counterexample = counterexampleAmong(failed);
  return (
    counterexample &&
    `Behaviour from an earlier step has stopped working. ${counterexample} ${next}`
  );
};

export const weakTests: AdviceRule = (situation) => {
  const { step } =
    evidenceOfTests(situation)?.finished.find(
      (it) => it.ownOnBefore && !isAskedFor(it, situation.facts),
    ) ?? {};
  return (
    step &&
    `No test of yours would notice if ${stepLabel(step)}, "${step.title}", were undone. Write one that would.`
  );
};

export const aheadOfTests: AdviceRule = (situation) => {
  const { step } =
    evidenceOfTests(situation)?.later.find(
      (it) => arrivedEarly(it) && !isAskedFor(it, situation.facts),
    ) ?? {};
  return (
    step &&
    `Your source already does ${stepLabel(step)}, "${step.title}", and no test of yours asks for it. Let a test come first.`
  );
};

/** A test that cannot run on our code may be the very one that seems to be lacking. */
function evidenceOfTests({ otherSteps, facts }: AdviceSituation): OtherStepsEvidence | undefined {
  return otherSteps && isWhole(otherSteps) && facts.judged.unjudged.length === 0
    ? otherSteps
    : undefined;
}

function isWhole({ finishedOnOwn, finished, later }: OtherStepsEvidence): boolean {
  const runs = [
    ...finishedOnOwn,
    ...[...finished, ...later].map(({ ownOnBefore }) => ownOnBefore),
    ...later.flatMap((it) => [it.onOwn, it.onThisStep, it.onStepBefore, it.onItsBefore]),
  ];
  return !runs.some(timedOut);
}

/** Whether a right test of the learner's fails on the source before a step. */
function isAskedFor({ ownOnBefore }: StepAsked, { verdict, judged }: Facts): boolean {
  return ownOnBefore !== undefined && rightFailuresOn(verdict, judged, ownOnBefore).length > 0;
}

/** Whether the learner's source passes the tests that a later step adds, as ours does neither before this step nor after it. */
function arrivedEarly({
  onOwn,
  onThisStep,
  onStepBefore,
  onItsBefore,
}: OtherStepsEvidence['later'][number]): boolean {
  const passesAdded = ({ tests }: Verdict): boolean =>
    failures(onItsBefore).every((added) =>
      tests.some(({ name, status }) => name === added.name && status === 'passed'),
    );
  return passesAdded(onOwn) && !passesAdded(onThisStep) && !passesAdded(onStepBefore ?? onThisStep);
}
