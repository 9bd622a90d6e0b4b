// Which phase of a step the learner has reached. The task, the hints and the goals are that phase's.
import type { Phase, Step } from '../../kata/kata';
import { isTestSide } from '../../paths';
import { asksForTest } from '../course';
import type { StepState } from '../progress';
import { isFairRed } from './due';
import type { Facts } from './facts';

/** Notes a phase that has no goals as passed, once its side has changed and the light fits. */
export function passPhase(step: Step, facts: Facts, { inHand, passed = [] }: StepState): string[] {
  const phase = step.phases.find(({ name }) => name === inHand?.phase);
  if (!phase || passed.includes(phase.name) || markOf(phase, facts) === inHand?.mark) return passed;
  const fits = phase.kind === 'red' ? isFairRed(facts) : facts.verdict.light === 'green';
  return fits ? [...passed, phase.name] : passed;
}

export function markOf({ file }: Phase, { hashes }: Facts): string {
  return isTestSide(file) ? hashes.tests : hashes.source;
}

/** Undefined when no phase is left, or when the learner's red is none of the step's. */
export function phaseInHand(step: Step, visit: StepState, doesCompile: boolean): Phase | undefined {
  const { first, test, toGreen, rest } = routeOf(step);
  const open = (phases: Phase[]): Phase | undefined =>
    phases.find((phase) => !isDone(phase, phases, visit));
  const detour = open(toGreen.filter(({ kind }) => kind === 'refactor'));
  if (visit.aside === 'parked') return detour ?? toGreen.findLast(({ kind }) => kind === 'red');
  if (visit.phase === 'red') return open(first) ?? test;
  if (visit.phase === 'refactor') {
    // Without goals nobody can tell when the last phase is done, so it stays.
    return open(rest) ?? rest.slice(-1).find(({ goals }) => goals.length === 0);
  }
  if (visit.aside) return undefined;
  if (!doesCompile && toGreen[0]?.kind === 'red') return toGreen[0];
  if (detour && !visit.wasParked) return detour;
  const greens = [...toGreen, ...rest].filter(({ kind }) => kind === 'green');
  return open(greens) ?? greens[0];
}

/** The checklist: the goals of the refactoring that is under way. */
export function goalsInView(step: Step, visit: StepState): { say: string; met: boolean }[] {
  if (visit.phase !== 'refactor') return [];
  const { toGreen, rest } = routeOf(step);
  const goals = (visit.aside === 'parked' ? toGreen : rest).flatMap((phase) => phase.goals);
  return goals.map(({ say }) => ({ say, met: visit.goalsMet?.includes(say) ?? false }));
}

/** Half-way through "duplicate, redirect, delete", there is code that nothing calls, on purpose. */
export function isBetweenRefactorings(step: Step, { inHand, passed = [] }: StepState): boolean {
  const index = step.phases.findIndex(({ name }) => name === inHand?.phase);
  const [before, now] = [step.phases[index - 1], step.phases[index]];
  return before?.kind === 'refactor' && now?.kind === 'refactor' && passed.includes(before.name);
}

export function isTidyingTests({ phases }: Step, { inHand }: StepState): boolean {
  const phase = phases.find(({ name }) => name === inHand?.phase);
  return phase?.kind === 'refactor' && isTestSide(phase.file);
}

function isDone(phase: Phase, among: Phase[], { goalsMet = [], passed = [] }: StepState): boolean {
  const isMet = ({ goals }: Phase): boolean =>
    goals.length > 0 && goals.every(({ say }) => goalsMet.includes(say));
  if (phase.goals.length > 0) return isMet(phase);
  const leadsToMetGoals =
    phase.kind === 'refactor' && among.slice(among.indexOf(phase)).some(isMet);
  return passed.includes(phase.name) || leadsToMetGoals;
}

/** A step's phases: those before its test, the test, those from there to green, and the rest. */
function routeOf(step: Step): { first: Phase[]; test?: Phase; toGreen: Phase[]; rest: Phase[] } {
  const { phases } = step;
  if (!asksForTest(step)) return { first: [], toGreen: [], rest: phases };
  const at = Math.max(
    phases.findIndex(({ kind }) => kind !== 'refactor'),
    0,
  );
  const end =
    Math.max(
      phases.findIndex(({ kind }) => kind === 'green'),
      at,
    ) + 1;
  const [toGreen, rest] = [phases.slice(at + 1, end), phases.slice(end)];
  return { first: phases.slice(0, at), test: phases[at], toGreen, rest };
}
