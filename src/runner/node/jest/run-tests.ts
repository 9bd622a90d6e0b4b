// Calls Jest's own test runner on each file of a plan.
import { readFileSync } from 'node:fs';
import type { TestWatcher } from 'jest-runner';
import type { Problem } from '../../verdict';
import { writeInlineSnapshots } from '../../shared/compile/inline-snapshots';
import { findUnseenTests } from '../../shared/compile/unseen-tests';
import { conclude } from '../../shared/found';
import type { Approval } from '../../shared/jest/approval';
import { toIds } from '../../shared/jest/reach';
import type { JestReply, Plan } from '../protocol';
import { current } from './current';
import type { Jest } from './jest-setup';
import { loadDefault } from './load-config';
import { findOwnFile } from './resolver';
import { ts } from './typescript';

const WATCHER = { isInterrupted: () => false } as TestWatcher;

const read = (file: string): string => readFileSync(file, 'utf8');

export async function runTests(jest: Jest, plan: Plan): Promise<JestReply> {
  const { found, reachedOutside, approval } = current.run;
  const counters: JestReply['counters'] = [];
  const runner = jest.newRunner(plan.testNamePattern);
  runner.on('test-file-failure', ([, error]) => void found.problems.push(current.toProblem(error)));
  runner.on('test-file-success', ([, result]) => {
    counters.push(...(Object.values(result.coverage ?? {}) as typeof counters));
    current.testFile!.end(result);
  });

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
  return {
    ...conclude(found, plan.isChosen ? [] : unseenTests(plan)),
    counters,
    reachedOutside: toIds(reachedOutside),
    written: approval && approved(approval),
  };
}

function unseenTests({ suites }: Plan): Problem[] {
  const seen = new Set([...suites.flatMap(({ tests }) => tests), ...current.loaded]);
  const unloaded = current.request.paths.filter((path) => !seen.has(path));
  return findUnseenTests(ts, unloaded, (path) => read(current.fileAt(path)));
}

/** The new text of each file, by its path. */
function approved({ snapFiles, inline }: Approval): Record<string, string> {
  const texts = [
    ...[...snapFiles].map((file) => [file, read(file)] as const),
    ...writeInlineSnapshots(ts, inline, read),
  ];
  return Object.fromEntries(texts.map(([file, text]) => [current.pathOf(file), text]));
}

async function runOutsideJest(file?: string): Promise<void> {
  if (!file) return;
  current.enter(current.pathOf(file));
  current.startClock();
  current.isSpent = true;
  await (loadDefault(findOwnFile(file, '') ?? file) as () => unknown)();
}
