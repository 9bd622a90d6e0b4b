// `next`: checks the work, and moves on if the step is done or is to be skipped.
import { type Check, checkWork, type CoachPorts } from './check';
import type { Outcome } from './coach';
import { isOpen, requireCourse } from './course';
import { type StepRunContext, openRunContext } from './evidence/run-context';
import { runExamples } from './evidence/gather';
import { findUntestedPiece } from './evidence/pieces';
import { gatherReach } from './evidence/reach';
import { advance } from './moves/moves';
import type { State } from './progress';
import { fromStep } from './rules/advice';
import { toTell } from './rules/decide';
import { describeLack } from './rules/open-task';
import { type Finals, judgeStep, needsTrust, notGreen, testsOnlyAhead } from './rules/step-done';
import { visitAfterRefusal } from './rules/visit';
import { keepSurvey, withSurvey } from './surveyed';

export async function next(ports: CoachPorts, state: State, isSkip: boolean): Promise<Outcome> {
  if (isOpen(ports.kata, state.progress)) return nextInOpenPractice(ports, state);
  const course = requireCourse(ports, state.progress);
  const { workspace } = ports;
  const { step } = course;
  const first = await checkWork(ports, state);
  const context = { ...openRunContext(ports, first.project), ...course };
  const check = await keepSurvey(
    workspace,
    first,
    await withSurvey(context, first, course),
    step.number,
  );
  const { facts, state: now } = check;
  const { missing, unchecked, example } = judgeStep(
    step,
    facts,
    await gatherFinals(context, check),
  );

  if (missing.length > 0 && !isSkip) {
    const visit = visitAfterRefusal(step, facts, now.progress.visit, example);
    const held = { ...now, progress: { ...now.progress, visit } };
    await workspace.store(held);
    return { done: false, said: unchecked, missing, check: { ...check, state: held } };
  }
  const move = await advance(workspace, now, course, missing.length > 0, ports.labels);
  // With the last check kept, the one that opens the step is no new light of the learner's.
  const opened = await checkWork(ports, { ...move.state, last: now.last }, { earlier: check });
  const checked = { ...opened.checked, advice: fromStep(step, toTell(check).advice) };
  const said = [...move.said, ...unchecked];
  const surveyed = { isSurveyed: true, unreached: check.unreached };
  return { done: true, said, missing, check: { ...opened, ...surveyed, checked, once: [] } };
}

/** Open practice has nowhere to move on to, so it only says what is left. */
async function nextInOpenPractice(ports: CoachPorts, state: State): Promise<Outcome> {
  const check = await checkWork(ports, state);
  const { verdict } = check.facts;
  const left = (check.state.progress.requirements ?? []).filter((it) => it.state !== 'done');
  const missing = [
    ...(verdict.light === 'green' ? [] : [notGreen(verdict)]),
    ...left.map(describeLack),
  ];
  const done = missing.length === 0;
  return { done, said: done ? ['You have finished the kata.'] : [], missing, check };
}

async function gatherFinals(
  context: StepRunContext,
  { facts, state }: Check,
): Promise<Finals | undefined> {
  const { visit } = state.progress;
  if (facts.verdict.light !== 'green') return undefined;
  const reach = needsTrust(context.step, facts, visit)
    ? await gatherReach(context, visit)
    : undefined;
  const untested = testsOnlyAhead(facts) ? await findUntestedPiece(context) : undefined;
  return { examples: await runExamples(context), reach, untested };
}
