// Reads Jest's command line with Jest's own option definitions and parser. Its `buildArgv` would load
// all of Jest, and end this process at a flag of an older version.
import type { yargsOptions } from 'jest-cli';
import type Parser from 'yargs-parser';
import { loadLate } from '../../node/install';

export interface JestArguments {
  /** Patterns for the paths of test files. */
  patterns: string[];
  /** By the names that the options have in a config. */
  flags: Record<string, unknown>;
}

export function parseJestArguments(words: string[]): JestArguments {
  if (words.length === 0) return { patterns: [], flags: {} };
  const parse = loadLate('yargs-parser') as typeof Parser;
  const { _: positionals, ...flags } = parse(words, parserOptions());
  const patterns = [positionals, flags.testPathPatterns ?? [], flags.testPathPattern ?? []];
  return { patterns: patterns.flat().map(String), flags };
}

function parserOptions(): Parser.Options {
  const jest = loadLate('jest-cli') as { yargsOptions: typeof yargsOptions };
  const options = Object.entries(jest.yargsOptions);
  const namesOf = (type: string): string[] =>
    options.filter(([, option]) => option.type === type).map(([name]) => name);
  const aliases = options.map(([name, { alias = [] }]) => [name, alias]);
  return {
    alias: Object.fromEntries(aliases),
    array: namesOf('array'),
    boolean: namesOf('boolean'),
    string: namesOf('string'),
    // A pattern such as 1.10 is no number, and neither is an item of a list.
    configuration: { 'parse-numbers': false, 'parse-positional-numbers': false },
  };
}
