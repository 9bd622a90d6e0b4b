// Calls Jest's own test runner on each file of a plan.
import type { TestEvents, TestWatcher } from 'jest-runner';
import type { Problem, TestResult } from '../../core/verdict';
import type { JestReply, Plan } from '../runner/protocol';
import { Approval } from './approval';
import { current } from './current';
import { toProblem } from './failure';
import type { Jest } from './jest-setup';
import { loadDefault } from './load-config';
import { toIds } from './reach';
import { findOwnFile } from './resolver';
import { describeTestFailure } from './snapshot-failures';
import { findUnseenTests } from './unseen-tests';

type FileResult = TestEvents['test-file-success'][1];

const NO_TEST = 'This file holds no test, which Jest refuses. Write one, or delete the file.';
const WATCHER = { isInterrupted: () => false } as TestWatcher;

export async function runTests(jest: Jest, plan: Plan, reply: JestReply): Promise<void> {
  const empty: Problem[] = [];
  const runner = jest.newRunner();
  runner.on('test-file-failure', ([, error]) => void reply.problems.push(toProblem(error)));
  runner.on('test-file-success', ([, { testResults, testExecError, coverage = {} }]) => {
    reply.tests = reply.tests.concat(testResults.map(toTestResult));
    reply.counters.push(...(Object.values(coverage) as JestReply['counters']));
    if (testExecError) reply.problems.push(explainIfLate(toProblem(testExecError), ''));
    else if (testResults.length === 0)
      empty.push({ file: current.file, line: null, message: NO_TEST });
  });

  if (current.request.approve) current.approval = new Approval();
  Object.assign(process.env, plan.variables);
  await runOutsideJest(plan.globalSetup);
  for (const { tests, options } of plan.suites) {
    const context = jest.contextFor(options);
    for (const file of tests) {
      current.enter(file);
      process.chdir(current.request.dir);
      await runner.runTests([{ context, path: current.fileAt(file) }], WATCHER, { serial: true });
    }
  }
  await runOutsideJest(plan.globalTeardown);
  reply.reachedOutside = toIds(current.reachedOutside);
  reply.written = current.approval?.written();

  const unseen = plan.isChosen ? [] : findUnseenTests(plan.suites.flatMap(({ tests }) => tests));
  const foundNothing = reply.tests.length + reply.problems.length === 0;
  if (foundNothing) Object.assign(reply, { cause: 'no-tests', problems: unseen });
  else reply.problems.push(...empty);
  reply.warnings = [...current.warnings, ...(foundNothing ? [] : unseen)];
}

async function runOutsideJest(file?: string): Promise<void> {
  if (!file) return;
  current.enter(current.pathOf(file));
  current.startClock();
  current.isSpent = true;
  await (loadDefault(findOwnFile(file, '') ?? file) as () => unknown)();
}

function toTestResult(test: FileResult['testResults'][number], index: number): TestResult {
  const { kind, message, place } = describeTestFailure(test);
  const line = test.location?.line ?? 0;
  return {
    name: test.fullName,
    title: test.title,
    status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
    message:
      message && explainIfLate({ message, line: place?.line ?? line }, test.fullName).message,
    kind,
    file: current.file,
    line,
    failedAt: place,
    assertions: test.numPassingAsserts + (test.status === 'failed' ? 1 : 0),
    todo: test.status === 'todo' || undefined,
    reached: current.reached[index],
  };
}

function explainIfLate<T extends Pick<Problem, 'message' | 'line'>>(failure: T, test: string): T {
  if (!current.late.includes(test)) return failure;
  const what = failure.line ? `line ${failure.line}` : 'this';
  const help = `No test waited for ${what}, which failed late. Look for a missing await.`;
  return { ...failure, message: `${failure.message}\n\n${help}` };
}
