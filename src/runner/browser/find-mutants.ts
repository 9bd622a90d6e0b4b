import type { FindMutants } from '../mutants';
import type { CodeChange, FindChanges } from '../mutation/list-mutants';
import { mutate } from '../mutation/mutate';
import type { RunOptions, TestRunner } from '../test-runner';
import { WarmChild } from '../shared/warm-child';
import { failedToStart, WorkerChild } from './worker-child';

const STRYKER_SECONDS = 30;

/** Stryker is large, so its script is loaded with the first call. */
export function mutantFinder(runner: TestRunner, options: RunOptions): FindMutants {
  const stryker = new WarmChild<CodeChange[] | string>(() => new WorkerChild('mutants'), false);
  const findChanges: FindChanges = async (file, text) => {
    const outcome = await stryker.ask({ file, text }, { seconds: STRYKER_SECONDS });
    if (outcome.kind !== 'done') throw failedToStart('Stryker', outcome);
    if (typeof outcome.reply === 'string') throw new Error(outcome.reply);
    return outcome.reply;
  };
  return (project, green, more) =>
    mutate(runner, project, green, { ...options, ...more, findChanges });
}
