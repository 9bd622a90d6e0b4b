import { errorMessage, KataError } from '../base/errors';
import { textFiles } from '../base/files';
import { measuredFiles } from './measured';
import { listMutants, type Mutant } from './mutants';
import { overlay, type Project } from './project';
import type { Runner, RunOptions } from './runner';

export interface Mutation {
  killed: Mutant[];
  survived: Mutant[];
}

interface Options extends RunOptions {
  onProgress?(done: number, total: number): void;
}

/** Runs green tests on each mutant of their source. One that loops or crashes counts as caught. */
export async function mutate(
  runner: Runner,
  { tests, source }: Project,
  options: Options,
): Promise<Mutation> {
  const mutants: Mutant[] = [];
  for (const [file, text] of measuredFiles(source, options.entries)) {
    mutants.push(...(await listMutants(file, text).catch((error) => cannotMutate(file, error))));
  }

  const untyped = { ...options, types: false };
  const start = performance.now();
  await runner.run({ tests, source }, untyped);
  // Long enough that a busy machine is not taken for a loop.
  const seconds = 1.5 + (3 * (performance.now() - start)) / 1000;

  const mutation: Mutation = { killed: [], survived: [] };
  for (const [index, mutant] of mutants.entries()) {
    options.onProgress?.(index, mutants.length);
    const mutated = overlay(source, textFiles({ [mutant.file]: mutant.text }));
    const { light } = await runner.run({ tests, source: mutated }, { ...untyped, seconds });
    mutation[light === 'green' ? 'survived' : 'killed'].push(mutant);
  }
  return mutation;
}

function cannotMutate(file: string, error: unknown): never {
  throw new KataError(
    `cannot mutate ${file}: ${errorMessage(error).split('\n')[0]}`,
    'Mend its syntax, then try again.',
  );
}
