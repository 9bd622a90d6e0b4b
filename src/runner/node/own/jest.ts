// Runs a project's own Jest, 24 or later, as its command line would.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AssertionResult, TestResult } from '@jest/test-result';
import type { runCLI } from 'jest';
import { withSlashes } from '../../../node/disk';
import { parseJestArguments } from '../jest-arguments';
import { scratchDir } from '../serve';
import type { OwnRequest } from './protocol';
import type { Results } from './results';

/** Each would keep the run going, end this process, or write into the project. */
const TURNED_OFF = [
  'watch',
  'watchAll',
  'coverage',
  'collectCoverage',
  'forceExit',
  'json',
  'notify',
  'verbose',
  'watchman',
  'ci',
];
/** Jest's way of saying that it could not parse a file, before it says why. */
const ADVICE_ON_SYNTAX = /^\s*Jest encountered an unexpected token[^]*?Details:\s*/;

let current: { results: Results; version: string };

/** Jest loads this by its path: see scripts/build.js. It is the only way to get what tests print. */
export class Reporter {
  onRunStart(): void {
    current.results.noteProgress();
  }

  onTestResult(_test: unknown, result: TestResult): void {
    addFile(result, current.results, current.version);
  }

  getLastError(): void {}
}

export async function runJest(
  { runner, dir, only, updatesSnapshots }: OwnRequest,
  results: Results,
): Promise<{ needsRestart: boolean }> {
  const jest = createRequire(join(dir, 'package.json'))('jest') as { runCLI: typeof runCLI };
  const { patterns, flags } = parseJestArguments(runner.words);
  current = { results, version: runner.version };
  const isInScript = (file: string): boolean =>
    patterns.length === 0 || patterns.some((it) => new RegExp(it, 'i').test(withSlashes(file)));
  const files = only?.map((path) => join(dir, path)).filter(isInScript);
  if (files?.length === 0) return { needsRestart: false };
  const { results: all } = await jest.runCLI(
    {
      ...flags,
      ...Object.fromEntries(TURNED_OFF.map((name) => [name, false])),
      ...(files ? { _: files, runTestsByPath: true } : { _: patterns }),
      $0: 'jest',
      bail: 0,
      updateSnapshot: updatesSnapshots,
      passWithNoTests: true,
      testLocationInResults: true,
      reporters: [join(__dirname, 'reporter.js')],
      // It is kept by the paths of the copy, so no later command could use it.
      cacheDirectory: join(scratchDir, 'jest-cache'),
    },
    [dir],
  );
  if (all.runExecError) results.addError(all.runExecError);
  results.snapshotsWritten = all.snapshot.added + all.snapshot.updated;
  return { needsRestart: false };
}

function addFile(
  { testFilePath, testResults, testExecError, console: logs = [] }: TestResult,
  results: Results,
  version: string,
): void {
  results.noteProgress();
  for (const { message } of logs) results.addOutput(`${message}\n`);
  if (testExecError) {
    const [message, stack] = [testExecError.message, testExecError.stack].map(
      (it) => it?.replace(ADVICE_ON_SYNTAX, '') ?? '',
    );
    results.addError({ message, stack }, testFilePath);
  }
  for (const test of testResults) {
    const { fullName, title, status, failureMessages, location } = test;
    results.addTest(testFilePath, {
      name: fullName,
      title,
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      ...(status === 'todo' && { todo: true }),
      isMarked: test.failing,
      line: location?.line,
      report: failureMessages[0],
      assertions: countAssertions(test, version),
    });
  }
}

/** Before 29.4, Jest counts none. One is then taken for granted, so that no test is called empty. */
function countAssertions({ status, numPassingAsserts }: AssertionResult, version: string): number {
  if (status !== 'passed' && status !== 'failed') return 0;
  return parseFloat(version) < 29.4 ? 1 : numPassingAsserts + Number(status === 'failed');
}
