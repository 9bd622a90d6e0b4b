// Gives each failure its kind. This is the one place that reads the words of V8, Jest and TypeScript.
import type { Classified, FailureKind, Findings, Problem, TestResult } from '../core/verdict';
import { REMOVED_MATCHERS } from './removed-matchers';

type Failure = Problem | TestResult;

const BY_CODE: [RegExp, FailureKind][] = [
  [/^TS(2304|2552)$/, 'undeclared-name'],
  [/^TS(2307|2792)$/, 'missing-module'],
  [/^TS(1192|2305|2459|2460|2613|2614|2724)$/, 'missing-export'],
  [/^TS(2339|2551)$/, 'missing-member'],
];
/** The name that an error of the compiler is about. A module's stands in two kinds of quotes. */
const QUOTED = /'(?!")([^'\s]+)'/;

const BY_WORDS: [RegExp, FailureKind][] = [
  [/([\w$]+) is not defined/, 'undeclared-name'],
  [/Cannot find module \\?'(.*?)\\?'/, 'missing-module'],
  [/([\w$]*)\)? is not a (?:function|constructor)/, 'missing-member'],
];
const ASSERTION = /^(expect[.(]|assert\b|.*(ERR_ASSERTION|AssertionError))/;
/** Where an assertion reports what the code did, as against what the test hoped for. */
const OBSERVED = /^(Received|Error message|\+ ).*/gm;

export function classifyAll<Found extends Findings>(findings: Found): Found {
  const tests = findings.tests?.map((test) => (test.status === 'failed' ? classify(test) : test));
  return { ...findings, tests, problems: findings.problems?.map(classify) };
}

export function classify<T extends Failure>(failure: T): T {
  // A snapshot's kind is known already, and its value may hold any words.
  if (failure.kind) return failure;
  const { code } = failure as Problem;
  const found = code ? fromCompiler(code, failure.message) : fromRun(failure.message);
  const { kind, subject = '' } = found;
  if (kind !== 'missing-member' || !Object.hasOwn(REMOVED_MATCHERS, subject))
    return { ...failure, ...found };
  // Older tutorials still teach these.
  const message = `Jest 30 removed ${subject}. Write ${REMOVED_MATCHERS[subject]} instead.`;
  return { ...failure, kind: 'removed-matcher', subject, message };
}

function fromCompiler(code: string, message: string): Classified {
  const [, kind] = BY_CODE.find(([codes]) => codes.test(code)) ?? [];
  return kind ? { kind, subject: QUOTED.exec(message)?.[1] } : { kind: 'type' };
}

function fromRun(message: string): Classified {
  const isAssertion = ASSERTION.test(message);
  const observed = isAssertion ? (message.match(OBSERVED) ?? []).join('\n') : message;
  for (const [words, kind] of BY_WORDS) {
    const [found, subject] = words.exec(observed) ?? [];
    if (found) return { kind, subject };
  }
  if (isAssertion)
    return { kind: /^Error message.*ENOENT/m.test(message) ? 'missing-file' : 'assertion' };
  return { kind: message.includes('ENOENT') ? 'missing-file' : 'thrown' };
}
