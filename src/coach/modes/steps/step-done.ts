// What a step asks of work that is green. The instruction and `next` both go by this.
import type { Step } from '../../../kata/kata';
import { firstTrouble, skippedTests, type TestResult } from '../../../runner/verdict';
import { needsRed, STEP_LACKS_RED } from '../../constraints/test-first';
import { askForTest } from '../../evidence/counterexample';
import { nameTests } from '../../advice/name-tests';
import { misplacedForExamples } from '../../advice/misplaced-export';
import { asksForTest } from '../../../workspace/course';
import type { Facts } from '../../evidence/facts';
import { isNewTest } from '../../evidence/red';
import type { StepState } from '../../../workspace/step-state';
import type { Situation } from '../mode';
import { mayCountUnjudgedTests } from './unjudged-tests';

const COUNTED =
  'Tests of yours cannot run on our finished code. They reach what you added, so they count for this step.';
const NOT_COUNTED =
  'Tests of yours cannot run on our finished code, and none of them tries the code that this step added.';

/** Whether the test that the lesson asks for first has been written, and passes. */
export function hasStepsTest(step: Step, facts: Facts, state: StepState): boolean {
  const { verdict, judged, testsFailingOnPreviousStep: stepsTests, ahead, hasBehaviour } = facts;
  const isNew = (test: TestResult): boolean => isNewTest(test, state);
  if (verdict.light !== 'green') return false;
  // The learner's example may differ from ours, so their own red is enough to go on.
  if (mayCountUnjudgedTests(step, facts, state) || (state.sawRed && judged.unjudged.some(isNew)))
    return true;
  const catchesBugs = facts.uncaughtBugs.length === 0;
  if (stepsTests) return stepsTests.some((test) => hasBehaviour || !ahead.includes(test));
  if (!step.addsBehaviour) return catchesBugs;
  // With no source before to compare with, a new right test of the step's names may be the one.
  return (judged.right.some(isNew) && facts.namesTheStep()) || (hasBehaviour && catchesBugs);
}

/** The step's red is skipped, so that the learner can work on green for a while. */
export function parkedTests(step: Step, facts: Facts, state: StepState): TestResult[] {
  if (!state.sawRed || !asksForTest(step) || hasStepsTest(step, facts, state)) return [];
  return skippedTests(facts.verdict).filter(({ name }) => !state.entry?.tests.includes(name));
}

export function isParked(step: Step, facts: Facts, state: StepState): boolean {
  return parkedTests(step, facts, state).length > 0;
}

export function dependsOnUnjudgedTests(step: Step, facts: Facts, state: StepState): boolean {
  return missedByTests(facts).length > 0 && mayCountUnjudgedTests(step, facts, state);
}

/** Such tests may be other examples of the step's rule, or be about another rule altogether. */
export function testsOnlyAhead({ testsFailingOnPreviousStep: tests = [], ahead }: Facts): boolean {
  return tests.length > 0 && tests.every((test) => ahead.includes(test));
}

export function missingFromStep(step: Step, situation: Situation): string[] {
  const misplaced = misplacedCode(situation);
  // No test of code in the wrong place could catch a bug of ours, so that alone is said.
  if (misplaced) return [misplaced];
  const parked = parkedTests(step, situation.facts, situation.progress.visit);
  if (parked.length > 0)
    return [
      `${nameTests(parked)} is parked. Reshape the code while you need to, then bring the test back and make it pass.`,
    ];
  const red = lacksOnlyRed(step, situation) ? [STEP_LACKS_RED] : [];
  return [...lackingTests(situation.facts), ...red, ...unmetGoals(step, situation.facts)];
}

/** For test-first. A test that is still to be written will be the step's red, so it comes first. */
export function lacksOnlyRed(step: Step, { facts, progress }: Situation): boolean {
  return needsRed(step, progress) && !progress.visit.sawRed && lackingTests(facts).length === 0;
}

/** Why the step's tests cannot run on the learner's source, if they cannot. */
export function misplacedCode(situation: Situation): string | undefined {
  const { examples, counterexample, unfinishedChecks } = situation.facts;
  if (!examples || examples.light === 'green' || counterexample || unfinishedChecks)
    return undefined;
  const isAskedFor = missedByTests(situation.facts).length === 0;
  const unnamed = `The step's tests cannot run on your source (${firstTrouble(examples)}). The lesson gives the names that they need.`;
  return misplacedForExamples(situation) ?? (isAskedFor ? unnamed : undefined);
}

export function lackingTests(facts: Facts): string[] {
  const { verdict, untestedCode: place, counterexample, unfinishedChecks } = facts;
  const hidden = skippedTests(verdict);
  // It may be the very test that seems to be lacking.
  if (hidden.length > 0)
    return [`${nameTests(hidden)} is skipped. Bring it back, or make it an it.todo.`];
  return [
    ...missedByTests(facts),
    place &&
      `Your new tests are for a later step, and none needs this step's code at ${place.file}:${place.line}. Write one that does.`,
    counterexample && askForTest(counterexample),
    unfinishedChecks,
  ].filter((it) => typeof it === 'string');
}

/** What the coach had no way to check. */
export function uncheckedIn(
  step: Step,
  { unjudgedTestsCount, testsFailingOnPreviousStep }: Facts,
): string[] {
  if (unjudgedTestsCount !== undefined) return [unjudgedTestsCount ? COUNTED : NOT_COUNTED];
  if (asksForTest(step)) {
    return testsFailingOnPreviousStep || step.bugs.length > 0
      ? []
      : [
          'This step has no earlier source and no bugs, so there is nothing to check your tests against.',
        ];
  }
  return step.phases.some(({ goals }) => goals.length > 0)
    ? []
    : [
        'This step adds no behaviour, so there is nothing new to check: the design is yours to judge.',
      ];
}

function missedByTests({
  testsFailingOnPreviousStep,
  uncaughtBugs,
  unjudgedTestsCount,
}: Facts): string[] {
  if (unjudgedTestsCount) return [];
  const none =
    'None of your right tests fails on the code from before this step. Write a test for what the step adds.';
  return [
    ...(testsFailingOnPreviousStep?.length === 0 ? [none] : []),
    ...uncaughtBugs.map(
      ({ name, description = `has the bug "${name}"` }) =>
        `Your tests would not catch a source that ${description}. Write a test that would.`,
    ),
  ];
}

/** Goals hold only a step whose whole work is refactoring. */
function unmetGoals({ phases }: Step, { goalsMet }: Facts): string[] {
  if (phases.some(({ kind }) => kind !== 'refactor')) return [];
  const unmet = phases.flatMap(({ goals }) => goals).filter(({ say }) => !goalsMet.includes(say));
  return unmet.map(({ say }) => `A goal is not met: ${say}`);
}
