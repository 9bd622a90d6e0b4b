import { errorMessage, KataError } from '../../common/errors';
import { textFiles } from '../../common/files';
import type { Mutant, Mutation } from '../mutants';
import type { RunOptions, TestRunner } from '../test-runner';
import { isLarge, testsTouching } from '../part';
import { overlay, type Project, type Side } from '../project';
import type { Verdict } from '../verdict';
import { type FindChanges, listMutants } from './list-mutants';
import { limitLoops } from './loop-limit';
import { measuredFiles } from './measured';

/** By path: all of a file's lines, or those with these numbers. */
export type MutatedLines = Map<string, 'all' | number[]>;

interface Options extends RunOptions {
  findChanges: FindChanges;
  /** Without it, every line of the source is mutated. */
  lines?: MutatedLines;
  onProgress?(done: number, total: number): void;
}

/** The true source is tried with each of these limits on its laps, until one is enough. */
const LAPS_TO_TRY = [2_000, 20_000, 200_000];
/** A mutant that needs this many times more is looping. */
const ENDLESS = 100;

/** Runs green tests on each mutant of their source. One that loops or crashes counts as caught. */
export async function mutate(
  runner: TestRunner,
  project: Project,
  green: Verdict,
  { findChanges, lines, onProgress, ...options }: Options,
): Promise<Mutation> {
  const { source } = project;
  const testFiles = [...new Set(green.tests.map(({ file }) => file))];
  const files = measuredFiles(
    source,
    [...testFiles, ...(options.entries ?? [])],
    lines && [...lines.keys()],
  );
  const mutants: Mutant[] = [];
  for (const [file, text] of files) {
    const listed = await listMutants(file, text, findChanges).catch((error) =>
      cannotMutate(file, error),
    );
    mutants.push(...listed.filter((mutant) => startsOn(lines?.get(file), mutant)));
  }
  if (mutants.length === 0) return { killed: [], survived: [] };

  const untyped = { ...options, types: false };
  const trials = await timeTestFiles(runner, project, testFiles, untyped);
  const trialsFor = (file: string): typeof trials => {
    const touched = isLarge(project) ? testsTouching([file], project) : testFiles;
    return trials.filter(({ tests }) => touched.includes(tests.only![0]!));
  };
  const trialsByFile = new Map(files.map(([file]) => [file, trialsFor(file)]));
  const passes = async (file: string, text: string): Promise<boolean> => {
    const changed = overlay(source, textFiles({ [file]: text }));
    for (const { tests, seconds } of trialsByFile.get(file)!) {
      const { light, cause } = await runner.run(
        { tests, source: changed },
        { ...untyped, seconds },
      );
      // A project's own runner is slow after a new start, and the next mutant must not pay for that.
      if (cause === 'timeout' && green.runner) await runner.run({ tests, source }, untyped);
      if (light !== 'green') return false;
    }
    return true;
  };

  const enoughLaps = new Map<string, number>();
  for (const [file, text] of files) {
    for (const laps of LAPS_TO_TRY) {
      const limited = limitLoops(text, laps);
      if (limited === text || enoughLaps.has(file)) break;
      if (await passes(file, limited)) enoughLaps.set(file, laps);
    }
  }
  const isCaught = async ({ file, text }: Mutant): Promise<boolean> => {
    const laps = enoughLaps.get(file);
    const limited = laps ? limitLoops(text, ENDLESS * laps) : text;
    if (!(await passes(file, limited))) return true;
    // A test may have swallowed the limit's error, so only the plain mutant can survive.
    return limited !== text && !(await passes(file, text));
  };

  const mutation: Mutation = { killed: [], survived: [] };
  for (const [index, mutant] of mutants.entries()) {
    onProgress?.(index, mutants.length);
    mutation[(await isCaught(mutant)) ? 'killed' : 'survived'].push(mutant);
  }
  return mutation;
}

/** A mutant of a whole block counts only if it starts on a line that was chosen. */
function startsOn(lines: 'all' | number[] = 'all', { line }: Mutant): boolean {
  return lines === 'all' || lines.includes(line);
}

/** Each test file with a time limit of its own, quickest first: most mutants then need only one. */
async function timeTestFiles(
  runner: TestRunner,
  { tests, source }: Project,
  testFiles: string[],
  options: RunOptions,
): Promise<{ tests: Side; seconds: number }[]> {
  const trials = [];
  for (const file of testFiles) {
    const alone = { ...tests, only: [file] };
    const start = Date.now();
    const { light, cause } = await runner.run({ tests: alone, source }, options);
    // Long enough that a busy machine is not taken for a loop.
    const seconds = 1.5 + (3 * (Date.now() - start)) / 1000;
    if (light === 'green') trials.push({ tests: alone, seconds });
    else if (cause !== 'no-tests') {
      throw new KataError(
        `${file} passed once, and then did not.`,
        'Make it pass every time, then try again.',
      );
    }
  }
  return trials.sort((a, b) => a.seconds - b.seconds);
}

function cannotMutate(file: string, error: unknown): never {
  if (error instanceof KataError) throw error;
  throw new KataError(
    `cannot mutate ${file}: ${errorMessage(error).split('\n')[0]}`,
    'Mend its syntax, then try again.',
  );
}
