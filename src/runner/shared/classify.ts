// Gives each failure its kind. This is the one place that reads the words of engines, Jest and TypeScript.
import { type Files, textAt } from '../../common/files';
import type { Classified, FailureKind, Findings, Problem, TestResult } from '../verdict';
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

/** How an engine, or Jest, says that something is wrong. The first group is what is missing. */
interface Wording {
  kind: FailureKind;
  /** The error's name, where only that tells it from an error of the user's own. */
  name?: string;
  words: RegExp;
}

const WORDINGS: Wording[] = [
  { kind: 'undeclared-name', name: 'ReferenceError', words: /([\w$]*) is not defined/ },
  { kind: 'undeclared-name', name: 'ReferenceError', words: /Can't find variable: ([\w$]+)/ },
  { kind: 'missing-module', words: /Cannot find module \\?'(.*?)\\?'/ },
  { kind: 'missing-module', words: /Failed to (?:resolve import "|load url )([^"\s]+)/ },
  {
    kind: 'missing-member',
    name: 'TypeError',
    words: /is not a constructor \(evaluating 'new (?:[\w$]+\.)*([\w$]+)/,
  },
  {
    kind: 'missing-member',
    name: 'TypeError',
    words: /([\w$]*)\)? is not a (?:function|constructor)/,
  },
  { kind: 'stack-overflow', name: 'RangeError', words: /Maximum call stack size exceeded/ },
  { kind: 'stack-overflow', name: 'InternalError', words: /too much recursion/ },
];
const ASSERTION = /^(expect[.(]|assert\b|.*(ERR_ASSERTION|AssertionError))/;
const FAILED_PROPERTY = /^(Error: )?Property failed after/;
/** Where an assertion reports what the code did, as against what the test hoped for. */
const OBSERVED = /^(Received|Rejected to value|Error message|\+ ).*/gm;
/** `toThrow` shows an error's message without its name. */
const BARE_MESSAGE = /^(Received|Error) message/;
/** It also shows the code that threw: a marked line, the line that points into it, and the next. */
const THROWING_CODE = /^ *> +\d+ \|.*(\n.*){0,2}/m;

/** The part of a statement in which its author words an error. */
const OWN_ERROR = /(\bthrow\b|Error\()[^]*/;

const OVERFLOW_HELP =
  'The calls went past the limit of the call stack. Look for a function that calls itself without end.';

export function classifyAll<Found extends Findings>(findings: Found, files: Files): Found {
  const tests = findings.tests?.map((test) => classifyTest(test, files));
  const problems = findings.problems?.map((problem) => classify(problem, codeAt(files, problem)));
  return { ...findings, tests, problems };
}

function classifyTest(test: TestResult, files: Files): TestResult {
  if (test.unmarked) return { ...test, unmarked: classifyTest(test.unmarked, files) };
  return test.status === 'failed' ? classify(test, codeAt(files, test.failedAt)) : test;
}

/** `statement` is the user's code at the place of the failure. */
export function classify<T extends Failure>(failure: T, statement = ''): T {
  // A snapshot's kind is known already, and its value may hold any words.
  if (failure.kind) return failure;
  const { code } = failure as Problem;
  const found = code ? fromCompiler(code, failure.message) : fromRun(failure.message, statement);
  const { kind, subject = '' } = found;
  if (kind === 'stack-overflow')
    return { ...failure, kind, message: `${failure.message}\n\n${OVERFLOW_HELP}` };
  if (kind !== 'missing-member' || !Object.hasOwn(REMOVED_MATCHERS, subject))
    return { ...failure, ...found };
  // Older tutorials still teach these.
  const message = `Jest 30 removed ${subject}. Write ${REMOVED_MATCHERS[subject]} instead.`;
  return { ...failure, kind: 'removed-matcher', subject, message };
}

/** With the next line, where a formatter puts a long message. */
function codeAt(files: Files, place?: Pick<Problem, 'file' | 'line'>): string {
  if (!place?.file || !place.line || !files.has(place.file)) return '';
  const lines = textAt(files, place.file).split('\n');
  return lines.slice(place.line - 1, place.line + 1).join('\n');
}

function fromCompiler(code: string, message: string): Classified {
  const [, kind] = BY_CODE.find(([codes]) => codes.test(code)) ?? [];
  return kind ? { kind, subject: QUOTED.exec(message)?.[1] } : { kind: 'type' };
}

/** Words that the failing statement throws are the user's own, however much they look like an engine's. */
function fromRun(message: string, failing: string): Classified {
  const statement = THROWING_CODE.exec(message)?.[0] ?? failing;
  const [ownWords = ''] = OWN_ERROR.exec(statement) ?? [];
  const isAssertion = ASSERTION.test(message);
  const lines = isAssertion ? (message.match(OBSERVED) ?? []) : message.split('\n');
  for (const { kind, name, words } of WORDINGS) {
    const named = lines.filter((line) => !name || mayBeNamed(line, name));
    const [found, subject] = words.exec(named.join('\n')) ?? [];
    if (found && !words.test(ownWords)) return { kind, subject };
  }
  const lacksFile = isAssertion ? /^Error message.*ENOENT/m : /ENOENT/;
  if (lacksFile.test(message) && !ownWords.includes('ENOENT')) return { kind: 'missing-file' };
  return { kind: isAssertion || FAILED_PROPERTY.test(message) ? 'assertion' : 'thrown' };
}

function mayBeNamed(line: string, name: string): boolean {
  return BARE_MESSAGE.test(line) || new RegExp(`\\b${name}: `).test(line);
}
