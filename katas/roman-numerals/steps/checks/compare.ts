// Compares a learner's code with the kata's on generated inputs. The coach reads the failure.
import fc from 'fast-check';
import { format } from 'pretty-format';

interface Comparison<Input, Result> {
  inputs: fc.Arbitrary<Input>;
  yours(input: Input): Result | Promise<Result>;
  rules(input: Input): Result | Promise<Result>;
  /** Completes "For …". */
  sayInput?(input: Input): string;
  /** Completes "your code gives …". Two results are the same if it says the same of them. */
  sayResult?(result: Result): string;
  /** How many inputs to try. Lower it where each takes long. */
  runs?: number;
}

/** With a fixed seed, the same code always gets the same answer. */
const SEED = 1;
const MOST_SHRINKS = 2000;

/** Fails with the smallest input for which `yours` and `rules` differ. */
export async function compare<Input, Result>(comparison: Comparison<Input, Result>): Promise<void> {
  const { inputs, yours, rules, sayInput = show, sayResult = show, runs = 100 } = comparison;

  async function outcomeOf(code: typeof yours, input: Input): Promise<[string, string]> {
    try {
      return ['give', sayResult(await code(input))];
    } catch (error) {
      return ['throw', error instanceof Error ? `the error ${show(error.message)}` : show(error)];
    }
  }

  const property = fc.asyncProperty(fc.limitShrink(inputs, MOST_SHRINKS), async (input) => {
    const said = sayInput(input);
    const [ought, expected] = await outcomeOf(rules, input);
    const [does, actual] = await outcomeOf(yours, input);
    if (does === ought && actual === expected) return;
    throw new Error(
      `Counterexample: For ${said}, your code ${does}s ${actual}, and the rules ${ought} ${expected}.`,
    );
  });

  // A learner's console.log would print thousands of lines.
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  const settings = { seed: SEED, numRuns: runs };
  const outcome = await fc.check(property, settings).finally(() => log.mockRestore());
  if (outcome.failed) throw outcome.errorInstance ?? new Error(fc.defaultReportMessage(outcome));
}

export function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : format(value, { min: true });
}
