// What the coach remembers, moved on by one check.
import type { Step } from '../../kata/kata';
import type { TestResult, Verdict } from '../../verdict';
import type { Progress, State, StepState } from '../progress';
import { asideFor, brokeRefactoring } from './aside';
import { dueInFreePractice, dueInOpenPractice, dueInStep, isFairRed, isStepsRed } from './due';
import type { Facts } from './facts';
import { isBetweenRefactorings, markOf, passPhase, phaseInHand } from './in-hand';
import { testListAfter } from './test-list';

export function progressAfter(
  facts: Facts,
  { progress: before, head }: State,
  step?: Step,
): Progress {
  const { verdict, hashes } = facts;
  const isGreen = verdict.light === 'green';
  const visit = {
    ...before.visit,
    from: before.visit.from ?? head,
    removed: removedTests(facts, before),
  };
  return {
    ...before,
    visit: brokeRefactoring(facts, before, step)
      ? { ...visit, aside: 'broken' }
      : step
        ? visitAfter(step, facts, visit)
        : steplessVisitAfter(facts, visit, before.kata !== null),
    ...requirementsAfter(facts, before),
    greenTests: isGreen ? passedNames(verdict) : before.greenTests,
    green: isGreen ? hashes : before.green,
    kept: isGreen ? undefined : before.kept,
    todo: testListAfter(verdict, before.todo),
  };
}

/** A refused `next` asks for a test of the example that fails. It also ends a phase that has no goals. */
export function visitAfterRefusal(
  step: Step,
  facts: Facts,
  before: StepState,
  example?: string,
): StepState {
  const { inHand, passed = [], phase } = before;
  const ended = phase === 'refactor' && inHand ? [inHand.phase] : [];
  const visit = { ...before, example: example ?? before.example, passed: [...passed, ...ended] };
  return before.aside === 'broken' ? before : place(step, facts, visit);
}

/** Once all are done on a green, it stays finished until one of them comes undone. */
function requirementsAfter(
  { requirements, verdict, isUnsure }: Facts,
  before: Progress,
): Partial<Progress> {
  if (!requirements || isUnsure) return {};
  const areDone = requirements.every(({ state }) => state === 'done');
  return { requirements, finished: areDone && (before.finished || verdict.light === 'green') };
}

function steplessVisitAfter(facts: Facts, before: StepState, isOpen: boolean): StepState {
  const phase = isOpen
    ? dueInOpenPractice(facts, before.phase)
    : dueInFreePractice(facts.verdict, before.phase);
  const visit = { ...before, phase };
  return { ...visit, aside: asideFor(facts, visit) };
}

function visitAfter(step: Step, facts: Facts, before: StepState): StepState {
  if (facts.isUnsure) return place(step, facts, before);
  const { verdict, hasBehaviour, hasExamples, failing, goalsMet = before.goalsMet } = facts;
  const names = (tests: TestResult[]): string[] => tests.map(({ name }) => name);
  const isRed = isStepsRed(facts);
  return place(step, facts, {
    ...before,
    entry: before.entry ?? { tests: names(verdict.tests), hadBehaviour: hasBehaviour },
    sawRed: before.sawRed || isRed,
    reds: isRed ? [...new Set([...(before.reds ?? []), ...names(failing)])] : before.reds,
    example: hasExamples || isFairRed(facts) ? undefined : before.example,
    passed: passPhase(step, facts, before),
    goalsMet,
  });
}

/** Works out where in the step all that puts the learner. */
function place(step: Step, facts: Facts, known: StepState): StepState {
  const due = { ...known, phase: dueInStep(step, facts, known) };
  const visit = { ...due, aside: asideFor(facts, due) };
  const isParked = visit.aside === 'parked';
  const phase = phaseInHand(step, visit, facts.verdict.light !== 'amber');
  const isSame = phase?.name === known.inHand?.phase;
  const placed: StepState = {
    ...visit,
    phase: isParked && phase?.kind === 'refactor' ? 'refactor' : visit.phase,
    wasParked: isParked || known.wasParked,
    inHand: isSame ? known.inHand : phase && { phase: phase.name, mark: markOf(phase, facts) },
  };
  return { ...placed, isBetweenRefactorings: isParked || isBetweenRefactorings(step, placed) };
}

/** Tests of the last green that are gone. They are kept in mind until the source changes again. */
function removedTests({ verdict, hashes }: Facts, before: Progress): StepState['removed'] {
  const { greenTests, lastGreen, green, visit } = before;
  if (verdict.light !== 'green') return visit.removed;
  const isGone = (name: string): boolean => !verdict.tests.some((test) => test.name === name);
  const kept = green?.source === hashes.source ? visit.removed : undefined;
  const gone = [...new Set([...(kept?.tests ?? []), ...greenTests])].filter(isGone);
  const from = kept?.from ?? lastGreen;
  return gone.length > 0 && from ? { from, tests: gone } : undefined;
}

function passedNames({ tests }: Verdict): string[] {
  return tests.filter(({ status }) => status === 'passed').map(({ name }) => name);
}
