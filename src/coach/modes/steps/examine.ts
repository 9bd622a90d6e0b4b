import { readStep } from '../../../kata/contents';
import type { Verdict } from '../../../runner/verdict';
import { asksForTest } from '../../../workspace/course';
import { type Facts, toFacts } from '../../evidence/facts';
import { askAboutLastGreen, gatherEvidence, goalsMetAtLastGreen } from '../../evidence/gather';
import { findUntestedPiece } from '../../evidence/pieces';
import { gatherReach } from '../../evidence/reach';
import { isNewTest, isStepsRed } from '../../evidence/red';
import type { StepRunContext } from '../../evidence/run-context';
import type { Progress } from '../../../workspace/progress';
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
  const evidence = {
    ...(await gatherEvidence(context, verdict)),
    ...(await askAboutLastGreen(context, verdict, progress)),
  };
  const facts = toFacts(evidence, work, { source: readStep(step).source });

  if (verdict.light === 'green') {
    const reach = dependsOnUnjudgedTests(step, facts, visit)
      ? await gatherReach(context, visit)
      : undefined;
    const untestedCode = testsOnlyAhead(facts) ? await findUntestedPiece(context) : undefined;
    return Object.assign(facts, {
      unjudgedTestsCount: reach && coversStepCode(facts, reach),
      untestedCode,
    });
  }
  if (!isStepsRed(facts)) return facts;

  // To see a new test fail, a learner breaks the source on purpose.
  const isOnlyTesting = step.phases.every(({ kind }) => kind === 'green');
  const isFirstRed =
    asksForTest(step) && !visit.sawRed && facts.failing.every((it) => isNewTest(it, visit));
  if (isOnlyTesting || (isFirstRed && facts.failing.length > 0)) facts.isBrokenRefactoring = false;
  const goals = detourOf(step).flatMap((phase) => phase.goals);
  return Object.assign(facts, await goalsMetAtLastGreen(context, goals, progress));
}
