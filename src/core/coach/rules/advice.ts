// The advice that follows from one check's evidence. It never blocks.
import { textAt } from '../../files';
import type { Side } from '../../project';
import { count } from '../../text';
import { countWritten, gist, type TestResult } from '../../verdict';
import type { Evidence } from '../evidence/gather';

export type AdviceCode =
  | 'wrong-expectation'
  | 'never-red'
  | 'several-tests'
  | 'no-assertion'
  | 'skipped-tests'
  | 'weak-tests'
  | 'ahead-of-tests'
  | 'broke-earlier';

export interface Advice {
  code: AdviceCode;
  message: string;
}

export interface Facts extends Evidence {
  tests: Side;
  /** The names of the tests that passed at the last green. */
  greenTests: string[];
  neverRed: boolean;
}

/** Each rule gives a message when it applies. The most pressing comes first. */
const RULES: [AdviceCode, (facts: Facts) => string | undefined][] = [
  ['wrong-expectation', wrongExpectation],
  ['never-red', neverRed],
  ['several-tests', severalTests],
  ['no-assertion', noAssertion],
  ['skipped-tests', skippedTests],
];

export function advise(facts: Facts): Advice[] {
  return RULES.flatMap(([code, rule]) => {
    const message = rule(facts);
    return message ? [{ code, message }] : [];
  });
}

function wrongExpectation({ truth }: Facts): string | undefined {
  const [test] = truth.false;
  if (!test) return undefined;
  const isThrown = /^\w*Error\b(?!.*ERR_ASSERTION)/.test(test.message);
  const help = isThrown
    ? 'To expect an error, wrap the call: expect(() => ...).toThrow().'
    : 'Check what it expects.';
  return `${naming(truth.false)} is false for this kata: it fails on the finished code (${gist(test.message).join(', ')}). ${help}`;
}

function neverRed(facts: Facts): string | undefined {
  if (!facts.neverRed) return undefined;
  return 'The code came before any failing test. Take it out for a moment, and see your test fail without it.';
}

function severalTests({ failing, greenTests }: Facts): string | undefined {
  const amount = countWritten(failing.filter(({ name }) => !greenTests.includes(name)));
  return amount > 1
    ? `${amount} new tests fail at once. Keep one, and bring the others back one at a time.`
    : undefined;
}

function noAssertion({ verdict, tests }: Facts): string | undefined {
  // Jest counts only its own `expect`, so a file that uses Node's assert cannot be judged.
  const usesAssert = (file: string): boolean =>
    /['"](node:)?assert(\/strict)?['"]/.test(textAt(tests.files, file));
  const empty = verdict.tests.filter(
    ({ status, assertions, file }) => status === 'passed' && assertions === 0 && !usesAssert(file),
  );
  return empty.length > 0
    ? `${naming(empty)} ran no assertion. End it with expect(...) and a matcher, such as toBe.`
    : undefined;
}

function skippedTests({ verdict }: Facts): string | undefined {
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
