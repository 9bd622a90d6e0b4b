import { readStep } from '../../../kata/contents';
import type { Step } from '../../../kata/kata';
import type { Verdict } from '../../../runner/verdict';
import { asksForTest } from '../../../workspace/course';
import { type Facts, toFacts } from '../../evidence/facts';
import { compareWithLastGreen, gatherEvidence, goalsMetAtLastGreen } from '../../evidence/gather';
import { findUntestedPiece } from '../../evidence/pieces';
import { gatherReach } from '../../evidence/reach';
import { isNewTest, isStepsRed } from '../../evidence/red';
import type { StepRunContext } from '../../evidence/run-context';
import type { Progress } from '../../../workspace/progress';
import { needsRed } from '../../constraints/test-first';
import { detourOf } from './lesson-phases';
import { dependsOnUnjudgedTests, testsOnlyAhead } from './step-done';
import { coversStepCode } from './unjudged-tests';

/** The runs of every check, and then those that only some facts call for. */
export async function examineStep(
  context: StepRunContext,
  verdict: Verdict,
  progress: Progress,
): Promise<Facts> {
  const { step, work } = context;
  const { visit } = progress;
  const evidence = await gatherEvidence(context, verdict, visit);
  const facts = toFacts(evidence, work, { source: readStep(step).source });

  if (verdict.light === 'green') {
    const reach = dependsOnUnjudgedTests(step, facts, visit)
      ? await gatherReach(context, visit)
      : undefined;
    const untestedCode = testsOnlyAhead(facts) ? await findUntestedPiece(context) : undefined;
    return { ...facts, unjudgedTestsCount: reach && coversStepCode(facts, reach), untestedCode };
  }
  const goals = isStepsRed(facts) ? detourOf(step).flatMap((phase) => phase.goals) : [];
  return {
    ...facts,
    ...(!isBrokenOnPurpose(step, facts, progress) &&
      (await compareWithLastGreen(context, verdict, progress))),
    ...(await goalsMetAtLastGreen(context, goals, progress)),
  };
}

/** To see a new test fail, a learner takes their code out for a moment. */
function isBrokenOnPurpose(step: Step, facts: Facts, progress: Progress): boolean {
  const { failing } = facts;
  const { visit: state, greenTests } = progress;
  const isOnlyTesting = step.phases.every(({ kind }) => kind === 'green');
  const areNew = failing.length > 0 && failing.every((test) => isNewTest(test, state));
  const isFirstRed = asksForTest(step) && (!state.sawRed || state.phase === 'green');
  const isAskedFor =
    needsRed(step, progress) && failing.every(({ name }) => greenTests.includes(name));
  return isStepsRed(facts) && (isOnlyTesting || (isFirstRed && (areNew || isAskedFor)));
}
