// The worker that runs tests. Each test file gets a new Jest, and the globals as they were at first.
import { toProblem } from '../../../shared/jest/failure';
import { Fingerprint } from '../../../shared/jest/fingerprint';
import { TestFile } from '../../../shared/jest/test-file';
import { pathOf, type RunReply, type WorkerRunRequest, SITE } from '../../protocol';
import { send, serve } from '../serve';
import { begin, current } from './current';
import { addDisposeSymbols } from './dispose';
import { becomesIdle, cancelAll, settle } from './event-loop';
import { replaceGlobals } from './globals';
import { loadJest } from './load-jest';
import { forgetYields, guardMemory } from './memory';
import { CONFIG, runFile } from './run-file';
import { rewriteStacks } from './stacks';
import { forgetTimers } from './timers';
import { catchUncaught, parentProcess } from './uncaught';

rewriteStacks();
addDisposeSymbols();
replaceGlobals();
guardMemory();

// A package that cannot load in this browser must fail the start. Later it would seem a test's fault.
const packages = loadJest(Object.create(globalThis));
for (const load of Object.values(packages)) load();
const { ModernFakeTimers } = packages['@jest/fake-timers']!() as typeof import('@jest/fake-timers');
const clock = new ModernFakeTimers({ global: globalThis, config: CONFIG as never });

const fingerprint = new Fingerprint();
// No global leads to the prototypes of iterators, generators and async functions.
const iterators = [[], '', new Map(), new Set()].map((it) => it[Symbol.iterator]());
const hidden = [
  ...iterators,
  ''.matchAll(/./g),
  function* () {},
  async () => {},
  async function* () {},
];
for (const shared of [globalThis, ...hidden]) fingerprint.add(shared);

catchUncaught();
serve(answer);

async function answer(request: WorkerRunRequest): Promise<{ reply: RunReply; spent: boolean }> {
  begin(request);
  const left = [...request.tests];
  let isClean = true;
  while (isClean && left.length > 0) isClean = await runAndTidy(left.shift()!);

  const { loaded, texts, run, logs, tracer } = current;
  const snapFiles = [...(run.approval?.snapFiles ?? [])].map(pathOf);
  const reply = {
    found: run.found,
    left,
    loaded: [...loaded, ...request.tests],
    reachedOutside: [...run.reachedOutside],
    logs,
    trace: tracer?.trace,
    snapFiles: Object.fromEntries(snapFiles.map((path) => [path, texts[path]!])),
    inline: run.approval?.inline ?? [],
  };
  return { reply, spent: !isClean };
}

/** Tells whether the worker is as good as new. Results are read only once the globals are back. */
async function runAndTidy(file: string): Promise<boolean> {
  current.file = file;
  send({ type: 'running', file });
  const testFile = new TestFile(current.run, file, globalThis, becomesIdle);
  let end: () => void;
  try {
    const result = await runFile(testFile, clock);
    end = () => testFile.end(result);
  } catch (error) {
    end = () => current.run.found.problems.push(toProblem(error, SITE, file));
  }
  await settle();
  clock.dispose();
  const isClean = fingerprint.restore();
  parentProcess.removeAllListeners();
  cancelAll();
  forgetTimers();
  forgetYields();
  end();
  return isClean;
}
