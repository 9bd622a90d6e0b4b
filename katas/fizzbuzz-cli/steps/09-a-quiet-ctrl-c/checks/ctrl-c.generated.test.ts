import fc from 'fast-check';
import { run } from '../src/cli';
import { compare, show } from './compare';
import { type Run, watch } from './compare-runs';
import * as solution from './solution/src/cli';

const ALL_ANSWERS = 100;

async function interrupt(someRun: Run, atAnswer: number): Promise<string> {
  const ctrlC = new AbortController();
  const { code, lines, errors } = await watch(
    () => someRun([], ctrlC.signal),
    (count) => {
      if (count === atAnswer) ctrlC.abort();
    },
  );
  const stop = lines.length < ALL_ANSWERS ? 'an early stop' : 'the whole game';
  return `${stop} with the exit code ${show(code)} and ${errors ? 'an' : 'no'} error message`;
}

it('stops quietly, whenever it is interrupted', () =>
  compare({
    inputs: fc.integer({ min: 1, max: 30 }),
    sayInput: (at) => `run([], signal) with the signal aborted as answer ${at} is printed`,
    sayResult: String,
    yours: (at) => interrupt(run, at),
    rules: (at) => interrupt(solution.run, at),
    runs: 10,
  }));
