import type { Place } from '../common/files';
import { isTestSide } from '../common/paths';
import type { Log } from './trace';

export type Light = 'green' | 'red' | 'amber';
export type Cause =
  'compile' | 'load' | 'timeout' | 'crash' | 'no-tests' | 'limit' | 'stack-overflow';

/** Why something failed, as the runner found it. Rules go by this, and never by a message. */
export type FailureKind =
  | 'assertion'
  | 'thrown'
  | 'stack-overflow'
  | 'type'
  | 'removed-matcher'
  | 'new-snapshot'
  | 'changed-snapshot'
  | 'undeclared-name'
  | 'missing-module'
  | 'missing-export'
  | 'missing-member'
  | 'missing-file';

export interface Classified {
  kind?: FailureKind;
  /** The name or the module that is missing. */
  subject?: string;
}

export interface TestResult extends Place, Classified {
  /** The titles of its `describe` blocks and its own, joined by spaces. */
  name: string;
  /** Its own title alone. */
  title?: string;
  status: 'passed' | 'failed' | 'skipped';
  /** Why it failed; empty otherwise. */
  message: string;
  failedAt?: Place;
  assertions: number;
  todo?: true;
  /** The probes that ran during it, with its `beforeEach` and `afterEach`, if any did. */
  reached?: number[];
  /** For a test marked `it.failing`: what it would give without the mark. */
  unmarked?: TestResult;
}

export interface Problem extends Classified {
  file: string | null;
  line: number | null;
  message: string;
  /** The compiler's error code, such as TS2339. */
  code?: string;
}

export type OwnRunnerName = 'jest' | 'vitest';
export const RUNNER_TITLES: Record<OwnRunnerName, string> = { jest: 'Jest', vitest: 'Vitest' };

/** The test files that ran, out of `total`: those of a target, or else those that a change touches. */
export interface Part {
  tests: string[];
  total: number;
  target?: string;
}

export interface Verdict {
  light: Light;
  /** The light of the tests marked `it.failing`, where `light` is that of the others. */
  outerLight?: Light;
  cause: Cause | null;
  passed: number;
  failed: number;
  skipped: number;
  tests: TestResult[];
  problems: Problem[];
  /** What leaves the light as it is, but may have hidden a failure. */
  warnings: Problem[];
  /** What the tests printed. */
  output: string;
  outputCut: boolean;
  /** On a page: the start of that output, with the line that printed each piece. */
  logs?: Log[];
  /** The probes that ran outside any test, such as while a file loaded, if any did. */
  reachedOutside?: number[];
  /** After `approve`: the new text, with LF, of each file whose snapshots changed, by its path. */
  written?: Record<string, string>;
  /** Set when the project's own runner gave it. */
  runner?: OwnRunnerName;
  runnerVersion?: string;
  /** Set when not all of the tests ran. */
  part?: Part;
}

/** What a run found, before it is given a light. */
export interface Findings extends Pick<Verdict, 'runner' | 'runnerVersion'> {
  tests?: TestResult[];
  problems?: Problem[];
  warnings?: Problem[];
  cause?: Cause;
  output?: string;
  outputCut?: boolean;
  logs?: Log[];
  reachedOutside?: number[];
  written?: Record<string, string>;
}

/** Green: a test ran and none failed. Red: a test ran and failed. Amber: there is no answer. */
export function toVerdict(findings: Findings): Verdict {
  const { tests = [], problems = [], warnings = [], output = '', outputCut = false } = findings;
  const tally = (status: TestResult['status']): number =>
    tests.filter((test) => test.status === status).length;
  const [passed, failed, skipped] = [tally('passed'), tally('failed'), tally('skipped')];
  const cause = findings.cause ?? (passed + failed === 0 ? 'no-tests' : null);
  const light = cause ? 'amber' : failed > 0 ? 'red' : 'green';
  const verdict: Verdict = {
    light,
    cause,
    passed,
    failed,
    skipped,
    tests,
    problems,
    warnings,
    output,
    outputCut,
  };
  const { logs, reachedOutside, written, runner, runnerVersion } = findings;
  const outer = outerTests(verdict);
  const outerLight = outer.some(({ status }) => status === 'failed') ? 'red' : 'green';
  return {
    ...verdict,
    ...(outer.length > 0 && { outerLight }),
    ...(logs?.length && { logs }),
    ...(reachedOutside && { reachedOutside }),
    ...(written && { written }),
    ...(runner && { runner, runnerVersion }),
  };
}

/** What the tests marked `it.failing` really did. One that fails the run is left out. */
export function outerTests({ tests }: Verdict): TestResult[] {
  return tests
    .filter(({ status }) => status === 'passed')
    .flatMap(({ unmarked }) => unmarked ?? []);
}

/** A busy machine can cause these, so they say nothing about the files or the next run. */
export function wasCutShort({ cause }: Pick<Findings, 'cause'> | Verdict): boolean {
  return cause === 'timeout' || cause === 'crash';
}

export function timedOut(run?: Verdict): boolean {
  return run?.cause === 'timeout';
}

/** A failure that comes from something not being there, and not from a wrong answer. */
export function isMissing({ kind = 'thrown' }: Classified): boolean {
  return kind === 'undeclared-name' || kind.startsWith('missing-');
}

/** How deep calls may go depends on the engine and even on the run, so this is no wrong answer. */
export function overflowed({ kind }: Classified): boolean {
  return kind === 'stack-overflow';
}

/** Whether the tests did not compile, or in JavaScript, did not load for want of a name. */
export function isBlockedInTests({ cause, problems }: Verdict): boolean {
  const isBlocked = cause === 'compile' || (cause === 'load' && problems.every(isMissing));
  return isBlocked && problems.every(({ file }) => isTestSide(file ?? ''));
}

export function isAboutSnapshot({ kind }: Classified): boolean {
  return kind === 'new-snapshot' || kind === 'changed-snapshot';
}

/** The tests that `skip` or `only` hides. A todo is an item on a list, and hides nothing. */
export function skippedTests({ tests }: Verdict): TestResult[] {
  return tests.filter(({ status, todo }) => status === 'skipped' && !todo);
}

/** The probes that any of these tests reached. */
export function reachedBy(tests: TestResult[]): number[] {
  return [...new Set(tests.flatMap(({ reached = [] }) => reached))];
}

export function isAmong(places: Place[], { file, line }: Place): boolean {
  return places.some((place) => place.file === file && place.line === line);
}

export function failures(verdict: Verdict): TestResult[] {
  return verdict.tests.filter((test) => test.status === 'failed');
}

/** Counts tests as they are written: the rows of one `it.each` share a line, and count once. */
export function countWritten(tests: TestResult[]): number {
  return new Set(tests.map(({ file, line }) => `${file}:${line}`)).size;
}

const CAUSES: Record<Cause, string> = {
  compile: 'it does not compile',
  load: 'a test file could not be run',
  timeout: 'the run took too long',
  crash: 'the run crashed',
  'no-tests': 'no test ran',
  limit: 'the files are past a limit',
  'stack-overflow': 'the calls went too deep',
};

/** The words that follow a light, such as "1 failed, 4 passed". */
export function summary(verdict: Verdict): string {
  const { failed, skipped: unrun, outerLight } = verdict;
  const passed = verdict.passed - outerTests(verdict).length;
  const skipped = skippedTests(verdict).length;
  const counts = Object.entries({ failed, passed, skipped, 'to do': unrun - skipped })
    .filter(([, amount]) => amount > 0)
    .map(([word, amount]) => `${amount} ${word}`);
  // A project's own runner also reports errors of its config, and those that nothing caught.
  const isOutsideFiles = verdict.runner && verdict.cause === 'load';
  const cause = isOutsideFiles
    ? 'an error outside any test'
    : verdict.cause && CAUSES[verdict.cause];
  const words = [...(cause ? [cause] : []), ...counts].join(', ');
  return outerLight ? `inner: ${words || 'no test yet'}` : words;
}

/** Why a verdict is not green, in one line. */
export function firstTrouble(verdict: Verdict): string {
  const [problem] = verdict.problems;
  const [test] = failures(verdict);
  if (problem) return [problem.file, problem.message.split('\n')[0]].filter(Boolean).join(': ');
  return test ? `"${test.name}" fails (${gist(test.message).join(', ')})` : 'no test ran';
}

/** The lines of a failure that say most: expected and received where it has them, or its start. */
export function gist(message: string): string[] {
  const lines = message.split('\n').filter((line) => line.trim() !== '');
  const telling = lines.filter((line) =>
    /^(Expected|Received|Error message)\b.*:|^[-+] /.test(line),
  );
  const values = telling.filter((line) => !/^[-+] (Expected|Received) /.test(line));
  // A property's values mean little without the input that gave them.
  const input = lines.filter((line) => line.startsWith('Counterexample: [')).slice(0, 1);
  const said = [...input, ...values.slice(0, 2)];
  return (said.length > 0 ? said : lines.slice(0, 2)).map((line) =>
    line.replaceAll('(intermediate value).', '').replace(/\s+/g, ' '),
  );
}

/** How much ran, which is how a review tells that tests grew. */
export function runSize(verdict: Verdict): { tests: number; assertions: number; skipped: number } {
  return {
    tests: verdict.passed + verdict.failed,
    assertions: verdict.tests.reduce((sum, test) => sum + test.assertions, 0),
    skipped: skippedTests(verdict).length,
  };
}
