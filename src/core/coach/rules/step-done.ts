// What `next` asks of a learner's work.
import type { Step } from '../../kata/kata';
import {
  failures,
  firstTrouble,
  gist,
  isMissing,
  type Place,
  skippedTests,
  type Verdict,
} from '../../verdict';
import { asksForTest } from '../course';
import type { Reach } from '../evidence/reach';
import type { StepState } from '../progress';
import { naming } from './advice';
import type { Facts } from './facts';
import { coversStepCode, mayDeserveTrust } from './trust';

export interface Readiness {
  /** What stands between the learner and the next step. */
  missing: string[];
  /** What the coach had no way to check. */
  unchecked: string[];
  /** An example of the step's that fails, when that is all that is wrong with the tests. */
  example?: string;
}

export interface Finals {
  /** The step's tests and checks, on the learner's source. */
  examples: Verdict;
  /** Gathered only when `needsTrust`. */
  reach?: Reach;
  /** Code that the step asks for and no test needs. Looked for only when `testsOnlyAhead`. */
  untested?: Place;
}

const TRUSTED =
  'Tests of yours cannot run on the reference. They reach what you added, so the coach trusts them.';
const NOT_TRUSTED =
  'Tests of yours cannot run on the reference, and none of them tries the code that this step added.';

export function needsTrust(step: Step, facts: Facts, visit: StepState): boolean {
  return missingFromTests(facts).length > 0 && mayDeserveTrust(step, facts, visit);
}

/** Such tests may be other examples of the step's rule, or be about another rule altogether. */
export function testsOnlyAhead({ testsFailingOnPreviousStep = [], ahead }: Facts): boolean {
  return (
    testsFailingOnPreviousStep.length > 0 &&
    testsFailingOnPreviousStep.every((test) => ahead.includes(test))
  );
}

/** `finals` are gathered only on green. */
export function judgeStep(step: Step, facts: Facts, finals?: Finals): Readiness {
  const { verdict } = facts;
  if (!finals) return { missing: [notGreen(verdict)], unchecked: [] };

  const { examples, reach, untested } = finals;
  const isTrusted = reach !== undefined && coversStepCode(facts, reach);
  const fromTests = isTrusted ? [] : missingFromTests(facts);
  const example = failingExample(examples);
  const missing = [
    ...hiddenTests(verdict),
    ...fromTests,
    ...(untested ? [describeUntested(untested)] : []),
    ...(example
      ? [`Write a test for this example first, since your source fails it: ${example}`]
      : []),
    ...(example ? [] : missingNames(examples)),
    ...unmetGoals(step, facts),
  ];
  const trust = reach && [isTrusted ? TRUSTED : NOT_TRUSTED];
  return {
    missing,
    unchecked: trust ?? nothingToCheck(step, facts),
    example: fromTests.length === 0 ? example : undefined,
  };
}

export function notGreen(verdict: Verdict): string {
  return `Your tests are not green: ${firstTrouble(verdict)}`;
}

function describeUntested({ file, line }: Place): string {
  return `Your new tests are for a later step, and none needs this step's code at ${file}:${line}. Write one that does.`;
}

function hiddenTests(verdict: Verdict): string[] {
  const hidden = skippedTests(verdict);
  return hidden.length > 0
    ? [`${naming(hidden)} is skipped. Bring it back, or make it an it.todo.`]
    : [];
}

function failingExample(examples: Verdict): string | undefined {
  const [test] = failures(examples);
  return test && !isMissing(test) ? `"${test.name}" (${gist(test.message).join(', ')})` : undefined;
}

function missingNames(examples: Verdict): string[] {
  if (examples.light === 'green') return [];
  return [
    `The step's tests cannot run on your source (${firstTrouble(examples)}). The lesson gives the names that they need.`,
  ];
}

function missingFromTests({ testsFailingOnPreviousStep, uncaughtBugs }: Facts): string[] {
  const none =
    'None of your true tests fails on the code from before this step. Write a test for what the step adds.';
  return [
    ...(testsFailingOnPreviousStep?.length === 0 ? [none] : []),
    ...uncaughtBugs.map(
      ({ name, description = `has the bug "${name}"` }) =>
        `Your tests would not catch a source that ${description}. Write a test that would.`,
    ),
  ];
}

/** Goals hold only a step whose whole work is refactoring. */
function unmetGoals({ phases }: Step, { goalsMet = [] }: Facts): string[] {
  if (phases.some(({ kind }) => kind !== 'refactor')) return [];
  const unmet = phases.flatMap(({ goals }) => goals).filter(({ say }) => !goalsMet.includes(say));
  return unmet.map(({ say }) => `A goal is not met: ${say}`);
}

function nothingToCheck(step: Step, { testsFailingOnPreviousStep }: Facts): string[] {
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
