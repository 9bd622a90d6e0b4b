import { Runner } from '../runner/node/runner';

/** Starts the runner's children at once, and makes sure that they end with the work. */
export async function withRunner<T>(
  work: (runner: Runner) => Promise<T>,
  { spare = false } = {},
): Promise<T> {
  const runner = new Runner({ spare }).warmUp();
  try {
    return await work(runner);
  } finally {
    runner.close();
  }
}
