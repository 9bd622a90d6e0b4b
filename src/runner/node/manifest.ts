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
  scripts?: Record<string, string>;
  type?: string;
  jest?: unknown;
  babel?: unknown;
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
  const { words, variables } = findTestCommand(manifest, 'jest');
  const { patterns, flags } = parseJestArguments(words);
  const config =
    (flags.config as string | undefined) ?? CONFIG_FILES.find((path) => files.has(path));
  const isSilent =
    !manifest.jest && patterns.length + Object.keys({ ...flags, ...variables }).length === 0;
  if (!config && isSilent && !rangeOf(manifest, 'jest')) return undefined;
  return { config: posix.normalize(config ?? 'package.json'), patterns, flags, variables };
}

/** How `npm test` starts a runner, if it does. */
export function findTestCommand(
  manifest: Manifest,
  runner: string,
): { isFound: boolean; words: string[]; variables: NodeJS.ProcessEnv; nodeFlags: string[] } {
  const isRunner = (word: string): boolean => new RegExp(`(^|/)${runner}(\\.m?js)?$`).test(word);
  const words = listCommands(manifest).find((command) => command.some(isRunner)) ?? [];
  const start = words.findIndex(isRunner);
  const before = words.slice(0, start);
  const settings = before.map((word) => /^(\w+)=(.*)/.exec(word)?.slice(1));
  return {
    isFound: start !== -1,
    words: words.slice(start + 1),
    variables: Object.fromEntries(settings.filter((setting) => setting !== undefined)),
    nodeFlags: before.includes('node')
      ? before.slice(before.indexOf('node') + 1).filter((it) => !it.startsWith('--inspect'))
      : [],
  };
}

/** The commands of a script, with those of any other script that it runs. */
export function listCommands(
  { scripts = {} }: Manifest,
  name = 'test',
  callers: string[] = [],
): string[][] {
  return commandsIn(String(scripts[name] ?? '')).flatMap((words) => {
    const called = /^(?:npm|yarn|pnpm) (?:run )?([^\s-]\S*)/.exec(words.join(' '))?.[1];
    const isScript =
      called && Object.hasOwn(scripts, called) && ![name, ...callers].includes(called);
    if (!isScript) return [words];
    // What follows the script's name goes to its last command.
    const passed = words.slice(words.indexOf(called) + 1).filter((word) => word !== '--');
    const commands = listCommands({ scripts }, called, [name, ...callers]);
    return commands.with(-1, [...commands.at(-1)!, ...passed]);
  });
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
