// The advice that follows from one check's evidence. It never blocks.
import type { Files } from '../../files';
import { type Step, stepLabel } from '../../kata/kata';
import { importedModules, syntaxAt } from '../../syntax';
import { count } from '../../text';
import { countWritten, gist, type TestResult } from '../../verdict';
import type { Facts } from './facts';

/** The most pressing comes first. */
const CODES = [
  'wrong-expectation',
  'never-red',
  'several-tests',
  'no-assertion',
  'skipped-tests',
  'broke-earlier',
  'weak-tests',
  'ahead-of-tests',
] as const;

export type AdviceCode = (typeof CODES)[number];

export interface Advice {
  code: AdviceCode;
  message: string;
}

interface Situation extends Facts {
  tests: Files;
  /** The names of the tests that passed at the last green. */
  greenTests: string[];
}

const ASSERT_MODULES = ['assert', 'assert/strict', 'node:assert', 'node:assert/strict'];

/** Each rule gives a message when it applies. */
const RULES: [AdviceCode, (facts: Situation) => string | undefined][] = [
  ['wrong-expectation', wrongExpectation],
  ['several-tests', severalTests],
  ['no-assertion', noAssertion],
  ['skipped-tests', skippedTests],
];

export function advise(facts: Situation): Advice[] {
  return RULES.flatMap(([code, rule]) => {
    const message = rule(facts);
    return message ? [{ code, message }] : [];
  });
}

export function mostPressingFirst(advice: Advice[]): Advice[] {
  return advice.toSorted((a, b) => CODES.indexOf(a.code) - CODES.indexOf(b.code));
}

/** For advice that is shown once the learner has left its step. */
export function fromStep(step: Step, advice: Advice[]): Advice[] {
  return advice.map(({ code, message }) => ({
    code,
    message: `From ${stepLabel(step)}: ${message}`,
  }));
}

function wrongExpectation({ truth }: Situation): string | undefined {
  const [test] = truth.false;
  if (!test) return undefined;
  const help =
    test.kind === 'thrown'
      ? 'To expect an error, wrap the call: expect(() => ...).toThrow().'
      : 'Check what it expects.';
  return `${naming(truth.false)} is false for this kata: it fails on the finished code (${gist(test.message).join(', ')}). ${help}`;
}

function severalTests({ failing, greenTests }: Situation): string | undefined {
  const amount = countWritten(failing.filter(({ name }) => !greenTests.includes(name)));
  return amount > 1
    ? `${amount} new tests fail at once. Keep one, and bring the others back one at a time.`
    : undefined;
}

function noAssertion({ verdict, tests }: Situation): string | undefined {
  // Jest counts only its own `expect`, so a file that uses Node's assert cannot be judged.
  const usesAssert = (file: string): boolean =>
    importedModules(syntaxAt(tests, file)).some((name) => ASSERT_MODULES.includes(name));
  const empty = verdict.tests.filter(
    ({ status, assertions, file }) => status === 'passed' && assertions === 0 && !usesAssert(file),
  );
  return empty.length > 0
    ? `${naming(empty)} ran no assertion. End it with expect(...) and a matcher, such as toBe.`
    : undefined;
}

function skippedTests({ verdict }: Situation): string | undefined {
  const hidden = verdict.tests.filter(({ status, todo }) => status === 'skipped' && !todo);
  return hidden.length > 0
    ? `skip or only is hiding ${naming(hidden)}. Bring it back before you move on.`
    : undefined;
}

/** The first test by name, and how many more there are. */
export function naming(tests: TestResult[]): string {
  const more = tests.length > 1 ? ` (and ${count(tests.length - 1, 'other')})` : '';
  return `"${tests[0]?.name}"${more}`;
}
