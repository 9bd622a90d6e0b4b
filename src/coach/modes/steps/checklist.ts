// The goals and the question of the refactoring that is under way.
import type { Phase, Step } from '../../../kata/kata';
import type { StepState } from '../../../workspace/step-state';
import type { Facts } from '../../evidence/facts';
import { isStepsRed } from '../../evidence/red';
import type { Checklist } from '../../instruction';
import { currentPhaseOf, detourOf, routeOf, type TestStage } from './lesson-phases';

/** A goal is the learner's to meet only if their code lacks it once its refactoring has fallen due. */
export function goalsToMeetAfter(
  step: Step,
  stage: TestStage,
  facts: Facts,
  { entry, goalsToMeet: known }: StepState,
): string[] {
  // An older workbook showed every goal, so a step that it began keeps them.
  const goalsToMeet = known ?? (entry ? saysOf(step.phases) : []);
  const { first, rest } = routeOf(step);
  const onGreen = { unwritten: first, parked: detourOf(step), passed: rest }[stage];
  const onRed = isStepsRed(facts) ? detourOf(step) : [];
  const due = saysOf(facts.verdict.light === 'green' ? onGreen : onRed);
  return [...new Set([...goalsToMeet, ...due.filter((say) => !facts.goalsMet.includes(say))])];
}

/** A goal holds only while the tests pass. `lessonPhase` is the phase whose task is shown, if any. */
export function checklistOf(
  step: Step,
  { verdict, goalsMet }: Facts,
  state: StepState,
  lessonPhase?: string,
): Checklist {
  if (state.phase !== 'refactor') return { goals: [] };
  const { first, rest } = routeOf(step);
  const detour = detourOf(step);
  const isOnDetour = detour.includes(currentPhaseOf(step, state)!) && verdict.skipped > 0;
  const phases = isOnDetour ? detour : [...first, ...rest];
  const isGreen = verdict.light === 'green';
  const goals = saysOf(phases)
    .filter((say) => state.goalsToMeet?.includes(say))
    .map((say) => ({ say, met: isGreen && goalsMet.includes(say) }));
  const asking = phases.findLast((it) => (lessonPhase ? it.name === lessonPhase : it.question));
  return { goals, question: isGreen ? asking?.question : undefined };
}

function saysOf(phases: Phase[]): string[] {
  return phases.flatMap(({ goals }) => goals).map(({ say }) => say);
}
