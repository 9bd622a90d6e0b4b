// What `next` asks before it counts tests that cannot run on our code: what do they really try?
import { readBug, readStep } from '../../kata/contents';
import { stepBefore } from '../../kata/kata';
import { type Probe, withProbes } from '../../runner/probes';
import type { Verdict } from '../../runner/verdict';
import type { Place } from '../../common/files';
import type { StepState } from '../../workspace/step-state';
import { type StepRunContext, linesWritten } from './run-context';
import { withOurExports } from './stand-ins';

export interface ReachEvidence {
  /** The probes of the learner's source, and the lines that they have written in this step. */
  probes: Probe[];
  newLines: Place[];
  /** Their tests, and the step's, on their source with those probes. */
  own: Verdict;
  step: Verdict;
  /** The step's tests on the source before it, which tells the new ones. */
  stepOnBefore?: Verdict;
  /** Their tests on their source, with our exports from before the step in the place of theirs. */
  onMixed?: Verdict;
}

export async function gatherReach(
  context: StepRunContext,
  visit: StepState,
): Promise<ReachEvidence> {
  const { kata, step, work, runCached } = context;
  const { source, probes } = withProbes(work.source);
  const { tests } = readStep(step);
  const before = step.addsBehaviour ? stepBefore(kata, step) : undefined;
  const [bug] = step.bugs;
  const lacking = before ? readStep(before).source : bug && readBug(step, bug);
  return {
    probes,
    newLines: await linesWritten(context, visit),
    own: await runCached(work.tests, source),
    step: await runCached(tests, source),
    stepOnBefore: before && (await runCached(tests, readStep(before).source)),
    onMixed: lacking && (await runCached(work.tests, withOurExports(source, lacking))),
  };
}
