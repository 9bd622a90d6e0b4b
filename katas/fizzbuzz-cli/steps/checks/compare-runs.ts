// Calls the learner's run and ours in this process, and says what a user would have seen.
import type fc from 'fast-check';
import { run } from '../src/cli';
import type { Mistake } from './any-command';
import { compare, show } from './compare';
import * as solution from './solution/src/cli';

export type Run = typeof solution.run;

interface Outcome {
  code: number;
  lines: string[];
  errors: string;
}

/** More than any generated command prints, so that a game which never ends is cut off. */
const MOST_LINES = 3000;
const MOST_LINES_SHOWN = 12;

export function compareOutput(inputs: fc.Arbitrary<string[]>): Promise<void> {
  return compare({
    inputs,
    sayInput: sayRun,
    sayResult: ({ code, lines }) => `the exit code ${show(code)} and ${sayLines(lines)}`,
    yours: (args) => watch(() => run([...args])),
    rules: (args) => watch(() => solution.run([...args])),
    runs: 50,
  });
}

/** The wording of a message is the learner's, so only the option that it names is compared. */
export function compareRefusals(inputs: fc.Arbitrary<Mistake>): Promise<void> {
  async function refusalBy(someRun: Run, { args, culprit }: Mistake): Promise<string> {
    const { code, lines, errors } = await watch(() => someRun([...args]));
    const naming = errors.includes(culprit) ? 'names' : 'does not name';
    const message = errors ? `an error message that ${naming} ${culprit}` : 'no error message';
    return `the exit code ${show(code)} with ${lines.length > 0 ? 'some' : 'no'} answers and ${message}`;
  }
  return compare({
    inputs,
    sayInput: ({ args }) => sayRun(args),
    sayResult: String,
    yours: (mistake) => refusalBy(run, mistake),
    rules: (mistake) => refusalBy(solution.run, mistake),
    runs: 30,
  });
}

/** Collects what is printed, and tells `onLine` how many lines there are so far. */
export async function watch(
  start: () => Promise<number>,
  onLine?: (count: number) => void,
): Promise<Outcome> {
  const { log, error } = console;
  const lines: string[] = [];
  let errors = '';
  console.log = (line: string) => {
    if (lines.push(line) > MOST_LINES) throw new Error('the game does not end');
    onLine?.(lines.length);
  };
  console.error = (...parts: unknown[]) => (errors += `${parts.join(' ')}\n`);
  try {
    const code = await start();
    return { code, lines, errors };
  } finally {
    Object.assign(console, { log, error });
  }
}

function sayRun(args: string[]): string {
  return `run(${show(args)})`;
}

function sayLines(lines: string[]): string {
  if (lines.length === 0) return 'no lines';
  if (lines.length <= MOST_LINES_SHOWN) return `the lines ${show(lines)}`;
  return `${lines.length} lines that begin ${show(lines.slice(0, 5))} and end with ${show(lines.at(-1))}`;
}
