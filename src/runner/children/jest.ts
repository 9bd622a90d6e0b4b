// The child that runs tests: Jest's own test runner, called again for each request.
import './reuse-code';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { TestEvents, TestWatcher } from 'jest-runner';
import { saveCompiledCode } from '../../base/code-cache';
import { textFiles, writeFiles } from '../../base/files';
import type { JestReply, Request } from '../protocol';
import type { TestResult } from '../verdict';
import { current } from './current';
import { describeFailure, toProblem } from './failure';
import { setUpJest } from './jest-setup';
import { releaseStorages, watchLeftovers } from './leftovers';
import { captureOutput } from './output';
import { isSpare, scratchDir, send, serve } from './serve';

type FileResult = TestEvents['test-file-success'][1];

// In a thread of its own, the watchdog still runs while a test spins in `while (true)`.
new Worker(join(__dirname, 'watchdog.js'), { argv: process.argv.slice(2) });

const jest = setUpJest();
const rehearsal = isSpare ? rehearse() : undefined;

serve(async (request) => {
  await rehearsal;
  await jest;
  captureOutput();
  const hasLeftovers = watchLeftovers();
  const reply = await runFiles(request);
  saveCompiledCode();
  return { reply, spent: hasLeftovers() };
});

process.on('uncaughtExceptionMonitor', (error) =>
  send({ type: 'crash', problem: toProblem(error) }),
);

async function runFiles(request: Request): Promise<JestReply> {
  const { newRunner, context } = await jest;
  const reply: JestReply = { tests: [], problems: [], counters: [] };
  const runner = newRunner();
  runner.on('test-file-failure', ([, error]) => void reply.problems.push(toProblem(error)));
  runner.on('test-file-success', ([, result]) => {
    reply.tests = reply.tests.concat(result.testResults.map(toTestResult));
    reply.counters.push(...(Object.values(result.coverage ?? {}) as JestReply['counters']));
    if (result.testExecError) reply.problems.push(toProblem(result.testExecError));
  });

  current.request = request;
  for (const file of request.files) {
    current.file = file;
    send({ type: 'running', file });
    process.chdir(request.dir);
    const watcher = { isInterrupted: () => false } as TestWatcher;
    await runner.runTests([{ context, path: join(request.dir, file) }], watcher, { serial: true });
  }
  process.chdir(scratchDir);
  releaseStorages();
  // Lets a promise that a test forgot to await fail in this run, not in the next.
  await setImmediate();
  return reply;
}

function toTestResult(test: FileResult['testResults'][number]): TestResult {
  const { message, place } = describeFailure(test.failureMessages.join('\n\n'));
  return {
    name: test.fullName,
    status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
    message,
    file: current.file,
    line: test.location?.line ?? 0,
    failedAt: place,
    assertions: test.numPassingAsserts + (test.status === 'failed' ? 1 : 0),
    todo: test.status === 'todo' || undefined,
  };
}

/** A spare runs a test of its own while it waits, so that its first real run is a warm one. */
async function rehearse(): Promise<void> {
  const dir = join(scratchDir, `run-0${process.pid}`);
  const test = `it('warms up', () => expect(${process.pid} as number).toBe(0));`;
  writeFiles(dir, textFiles({ 'a.test.ts': test }));
  await runFiles({ dir, files: ['a.test.ts'], aliases: {} });
}
