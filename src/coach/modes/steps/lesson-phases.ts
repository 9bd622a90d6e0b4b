// Which phase of the lesson the learner has reached. The task, the hints and the goals are that phase's.
import type { Phase, Step } from '../../../kata/kata';
import { isTestSide } from '../../../common/paths';
import { asksForTest } from '../../../workspace/course';
import type { Facts } from '../../evidence/facts';
import { isValidRed } from '../../evidence/red';
import type { StepState } from '../../../workspace/step-state';

/** Where the step's own test stands, while nothing fails. */
export type TestStage = 'unwritten' | 'parked' | 'passed';

/** A step's phases: those before its test, the test, those from there to green, and the rest. */
interface Route {
  first: Phase[];
  test?: Phase;
  toGreen: Phase[];
  rest: Phase[];
}

/** Undefined when no phase is left. */
export function phaseOnGreen(
  step: Step,
  stage: TestStage,
  facts: Facts,
  state: StepState,
): Phase | undefined {
  const { first, test, toGreen, rest } = routeOf(step);
  if (stage === 'unwritten') return firstOpen(first, facts, state) ?? test;
  if (stage === 'passed') return firstOpen(rest, facts, state);
  const unparking = toGreen.findLast(({ kind, file }) => kind === 'red' && isTestSide(file));
  return firstOpen(detourOf(step), facts, state) ?? unparking;
}

/** The phase that deals with the step's red. */
export function phaseToPass(step: Step, facts: Facts, state: StepState): Phase | undefined {
  const { toGreen, rest } = routeOf(step);
  const [next] = toGreen;
  // A lesson may first ask for a stub, which turns the compile error into a failing test.
  if (next?.kind === 'red' && facts.verdict.light === 'amber') return next;
  if (next?.kind === 'refactor' && !facts.wasParked && !isDone(next, toGreen, facts, state))
    return next;
  const code = [...toGreen, ...rest.filter(({ file }) => !isTestSide(file))];
  const greens = code.filter(({ kind }) => kind === 'green');
  return firstOpen(greens, facts, state) ?? greens[0];
}

/** The refactorings that are done with the step's test parked. */
export function detourOf(step: Step): Phase[] {
  return routeOf(step).toGreen.filter(({ kind }) => kind === 'refactor');
}

/** A phase is done once its side of the code has changed, and the light is the one it ends on. */
export function donePhasesAfter(step: Step, facts: Facts, state: StepState): string[] | undefined {
  const { currentPhase, donePhases = [] } = state;
  const phase = currentPhaseOf(step, state);
  if (!phase || donePhases.includes(phase.name)) return state.donePhases;
  const isGreen = facts.verdict.light === 'green' && facts.judged.wrong.length === 0;
  const endsHere = phase.kind === 'red' ? isValidRed(facts) : isGreen;
  const hasChanged = hashOfSide(phase, facts) !== currentPhase?.hash;
  return endsHere && hasChanged ? [...donePhases, phase.name] : state.donePhases;
}

export function hashOfSide({ file }: Phase, { hashes }: Facts): string {
  return isTestSide(file) ? hashes.tests : hashes.source;
}

export function currentPhaseOf({ phases }: Step, { currentPhase }: StepState): Phase | undefined {
  return phases.find(({ name }) => name === currentPhase?.name);
}

/** Half-way through "duplicate, redirect, delete", there is code that nothing calls, on purpose. */
export function isBetweenRefactorings(step: Step, state: StepState): boolean {
  const now = currentPhaseOf(step, state);
  const before = now && step.phases[step.phases.indexOf(now) - 1];
  const isAfterOne = before?.kind === 'refactor' && !!state.donePhases?.includes(before.name);
  return isAfterOne && now?.kind === 'refactor';
}

function firstOpen(phases: Phase[], facts: Facts, state: StepState): Phase | undefined {
  return phases.find((phase) => !isDone(phase, phases, facts, state));
}

function isDone(
  phase: Phase,
  among: Phase[],
  { goalsMet }: Facts,
  { donePhases = [] }: StepState,
): boolean {
  const isMet = ({ goals }: Phase): boolean =>
    goals.length > 0 && goals.every(({ say }) => goalsMet.includes(say));
  if (phase.goals.length > 0) return isMet(phase);
  const leadsToMetGoals =
    phase.kind === 'refactor' && among.slice(among.indexOf(phase)).some(isMet);
  return donePhases.includes(phase.name) || leadsToMetGoals;
}

export function routeOf(step: Step): Route {
  const { phases } = step;
  if (!asksForTest(step)) return { first: [], toGreen: [], rest: phases };
  const testAt = Math.max(
    phases.findIndex(({ kind }) => kind !== 'refactor'),
    0,
  );
  const greenAt = Math.max(
    phases.findIndex(({ kind }) => kind === 'green'),
    testAt,
  );
  return {
    first: phases.slice(0, testAt),
    test: phases[testAt],
    toGreen: phases.slice(testAt + 1, greenAt + 1),
    rest: phases.slice(greenAt + 1),
  };
}
