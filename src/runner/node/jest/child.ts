// The child that runs tests, one request after another.
// The first import is in place before any package loads.
import './code-cache';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { textFiles } from '../../../common/files';
import { saveCompiledCode } from '../../../node/compiled-code';
import { writeFiles } from '../../../node/disk';
import type { JestReply, PlanRequest, RunRequest } from '../protocol';
import { isSpare, scratchDir, send, serve } from '../serve';
import { begin, current } from './current';
import { setUpJest } from './jest-setup';
import { beginOutput } from './output';
import { ownHolders } from './pending';
import { makePlan } from './plan';
import { runTests } from './run-tests';
import { guardProcess } from './shared-state';
import { releaseStorages } from './storages';

// Jest loads these by path, from files that scripts/build.js writes beside this one.
export { default as environment } from './environment';
export { default as framework } from './framework';
export * as resolver from './resolver';
export { default as transformer } from './transformer';
export { default as runtime } from './runtime';

// In a thread of its own, the watchdog still runs while a test spins in `while (true)`.
const watchdog = new Worker(join(__dirname, 'watchdog.js'), {
  argv: process.argv.slice(2),
});
ownHolders.push(watchdog, process.channel!);

const jest = setUpJest();
const rehearsal = isSpare ? rehearse() : undefined;

serve(async (request: PlanRequest | RunRequest) => {
  await rehearsal;
  return answer(request);
});

process.on('uncaughtExceptionMonitor', (error) =>
  send({ type: 'crash', problem: current.toProblem(error) }),
);

async function answer(
  request: PlanRequest | RunRequest,
): Promise<{ reply: JestReply; spent: boolean }> {
  const ready = await jest;
  begin(request);
  beginOutput();
  const tidyUp = guardProcess();
  process.chdir(request.dir);
  let reply: JestReply;
  try {
    reply =
      request.task === 'run'
        ? await runTests(ready, request.plan)
        : { plan: await makePlan(request) };
  } catch (error) {
    const { tests, problems } = current.run.found;
    reply = { tests, problems: [...problems, current.toProblem(error)] };
  }
  releaseStorages();
  const spent = !tidyUp();
  saveCompiledCode();
  return { reply, spent };
}

/** A spare runs a test of its own while it waits, so that its first real run is a warm one. */
async function rehearse(): Promise<void> {
  const dir = join(scratchDir, `run-0${process.pid}`);
  const test = `it('warms up', () => expect(${process.pid} as number).toBe(0));`;
  writeFiles(dir, textFiles({ 'a.test.ts': test }));
  const plan = { suites: [{ tests: ['a.test.ts'], options: {} }] };
  await answer({ ...current.request, task: 'run', dir, plan });
}
