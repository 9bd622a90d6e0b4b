// What a project's package.json says about how its tests are run.
import { posix } from 'node:path';
import { parse } from 'shell-quote';
import type { Files } from '../../common/files';
import { parseJestArguments } from './jest-arguments';
import { parseLeniently } from './lenient-json';
import type { PlanRequest } from './protocol';

export interface Manifest {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  scripts?: { test?: string };
  jest?: unknown;
}

const CONFIG_FILES = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'].map(
  (ending) => `jest.config.${ending}`,
);

export function readManifest(files: Files): Manifest {
  return parseLeniently(files.get('package.json'));
}

export function rangeOf(manifest: Manifest, name: string): string | undefined {
  return manifest.devDependencies?.[name] ?? manifest.dependencies?.[name];
}

/** The version of a package that the project asks for, such as 4.3. Infinity stands for the newest. */
export function versionOf(manifest: Manifest, name: string): number {
  const [version] = /(?<=^[\^~=v]?)\d+(\.\d+)?/.exec(String(rangeOf(manifest, name))) ?? [];
  return version ? Number(version) : Infinity;
}

/** Where Jest's configuration is, and what `npm test` adds to it. Undefined when there is neither. */
export function findJestConfig(
  files: Files,
): Pick<PlanRequest, 'config' | 'patterns' | 'flags' | 'variables'> | undefined {
  const manifest = readManifest(files);
  const { named, patterns, flags, variables } = parseTestScript(String(manifest.scripts?.test));
  const config = named ?? CONFIG_FILES.find((path) => files.has(path));
  const isSilent =
    !manifest.jest && patterns.length + Object.keys({ ...flags, ...variables }).length === 0;
  if (!config && isSilent && !rangeOf(manifest, 'jest')) return undefined;
  return { config: posix.normalize(config ?? 'package.json'), patterns, flags, variables };
}

function parseTestScript(script: string): {
  named?: string;
  patterns: string[];
  flags: Record<string, unknown>;
  variables: NodeJS.ProcessEnv;
} {
  const isJest = (word: string): boolean => /(^|\/)jest(\.js)?$/.test(word);
  const words = commandsIn(script).find((command) => command.some(isJest)) ?? [];
  const start = words.findIndex(isJest);
  const { patterns, flags } = parseJestArguments(words.slice(start + 1));
  const settings = words.slice(0, start).map((word) => /^(\w+)=(.*)/.exec(word)?.slice(1));
  return {
    named: flags.config as string | undefined,
    patterns,
    flags,
    variables: Object.fromEntries(settings.filter((setting) => setting !== undefined)),
  };
}

/** The words of each command. Any operator, such as `&&` or `>`, ends one. */
function commandsIn(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const token of parse(script, process.env)) {
    const word = typeof token === 'string' ? token : 'pattern' in token ? token.pattern : undefined;
    if (word === undefined) commands.push([]);
    else if (word !== '') commands.at(-1)!.push(word);
  }
  return commands;
}
