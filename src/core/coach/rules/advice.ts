// The advice that follows from one check. It never blocks.
import type { Files } from '../../files';
import { readStep } from '../../kata/contents';
import { finalStep, type Step, stepLabel } from '../../kata/kata';
import type { Project, Side } from '../../project';
import { count } from '../../text';
import { countWritten, gist, isAboutSnapshot, skippedTests, type TestResult } from '../../verdict';
import type { Course } from '../course';
import type { StepState } from '../progress';
import { parkedTests } from './aside';
import { assertsNothing } from './assertions';
import { fairFailures } from './due';
import type { Facts } from './facts';
import { findSlip } from './slips';
import { OWN_MARK } from './truth';

/** The most useful comes first, since a screen shows only one. */
const CODES = [
  'slip',
  'broke-refactoring',
  'wrong-expectation',
  'never-red',
  'several-tests',
  'other-step',
  'no-assertion',
  'skipped-tests',
  'order-dependent',
  'broke-earlier',
  'test-removed',
  'weak-tests',
  'untested-code',
  'ahead-of-tests',
] as const;

export type AdviceCode = (typeof CODES)[number];

export interface Advice {
  code: AdviceCode;
  message: string;
}

interface Situation {
  facts: Facts;
  work: Project;
  /** With this check counted. */
  visit: StepState;
  course?: Course;
  solution?: Side;
  /** The names of the tests that passed at the last green. */
  greenTests: string[];
}

/** Each rule gives a message when it applies. */
const RULES: [AdviceCode, (situation: Situation) => string | undefined][] = [
  ['slip', slip],
  ['broke-refactoring', broke],
  ['wrong-expectation', wrongExpectation],
  ['several-tests', severalTests],
  ['other-step', otherStep],
  ['no-assertion', noAssertion],
  ['skipped-tests', hiddenTests],
];

export function advise(situation: Situation): Advice[] {
  return RULES.flatMap(([code, rule]) => {
    const message = rule(situation);
    return message ? [{ code, message }] : [];
  });
}

export function mostUsefulFirst(advice: Advice[]): Advice[] {
  return advice.toSorted((a, b) => CODES.indexOf(a.code) - CODES.indexOf(b.code));
}

/** For advice that is shown once the learner has left its step. */
export function fromStep(step: Step, advice: Advice[]): Advice[] {
  return advice.map(({ code, message }) => ({
    code,
    message: `From ${stepLabel(step)}: ${message}`,
  }));
}

function slip({ facts, work, course, solution }: Situation): string | undefined {
  if (solution)
    return findSlip({
      facts,
      work,
      ours: { step: solution.files, final: solution.files, asker: 'The kata' },
    });
  const sourceOf = (step: Step): Files => readStep(step).source.files;
  const ours = course && {
    step: sourceOf(course.step),
    final: sourceOf(finalStep(course.kata, course.step)),
  };
  return findSlip({ facts, work, ours });
}

function broke({ visit }: Situation): string | undefined {
  if (visit.aside !== 'broken') return undefined;
  return 'A change to the source broke tests that passed. Go back, take a smaller step, and leave the tests alone.';
}

function wrongExpectation({ facts: { judged } }: Situation): string | undefined {
  const [test] = judged.wrong;
  if (!test) return undefined;
  const help =
    test.kind === 'thrown'
      ? 'To expect an error, wrap the call: expect(() => ...).toThrow().'
      : 'Check what it expects.';
  return `${naming(judged.wrong)} is false for this kata: it fails on the finished code (${gist(test.message).join(', ')}). ${help} If it is a rule of your own, put ${OWN_MARK} in its name.`;
}

function severalTests({ facts, greenTests }: Situation): string | undefined {
  const isNew = (test: TestResult): boolean =>
    !greenTests.includes(test.name) && !isAboutSnapshot(test);
  const amount =
    facts.compileError?.kind === 'slip' ? 0 : countWritten(facts.failing.filter(isNew));
  return amount > 1
    ? `${amount} new tests fail at once. Keep one, and put the others on your list with it.todo.`
    : undefined;
}

function otherStep({ facts, visit, course }: Situation): string | undefined {
  const tests = fairFailures(facts);
  if (visit.aside !== 'other-step' || !course || countWritten(tests) !== 1) return undefined;
  const { title, phases } = course.step;
  return `${naming(tests)} is true, but it is for a later step. This one is "${title}". ${phases[0]?.task}`;
}

function noAssertion({ facts, work }: Situation): string | undefined {
  const empty = facts.verdict.tests.filter(
    (test) => test.status === 'passed' && assertsNothing(test, work.tests.files),
  );
  return empty.length > 0
    ? `${naming(empty)} ran no assertion. End it with expect(...) and a matcher, such as toBe.`
    : undefined;
}

function hiddenTests({ facts, visit }: Situation): string | undefined {
  // To park the step's red and tidy on green is good practice, and the task says to bring it back.
  const isParking = visit.aside === 'parked' || visit.aside === 'broken';
  const parked = isParking ? parkedTests(facts, visit) : [];
  const hidden = skippedTests(facts.verdict).filter((test) => !parked.includes(test));
  return hidden.length > 0
    ? `skip or only is hiding ${naming(hidden)}. Bring it back before you move on.`
    : undefined;
}

/** The first test by name, and how many more there are. */
export function naming(tests: TestResult[]): string {
  const more = tests.length > 1 ? ` (and ${count(tests.length - 1, 'other')})` : '';
  return `"${tests[0]?.name}"${more}`;
}
