import { type Files, filterFiles, hashFiles, mergeFiles } from '../common/files';
import { limits } from './limits';
import {
  isCode,
  isConfig,
  isDeclaration,
  isProgram,
  isScript,
  isTest,
  isTestSide,
} from '../common/paths';
import { decode, encode } from '../common/text';
import type { Problem } from './verdict';

/** One half of a run: the tests with their helpers, or the source. */
export interface Side {
  /** Where the files came from, for messages. */
  dir: string;
  /** A prefix that the paths here have and those in `dir` lack. */
  movedTo?: string;
  /** Set to run only these test files. The others stay, since they may be imported. */
  only?: string[];
  /** Set on the tests to run them in another order: reversed for 0, and otherwise shuffled. */
  seed?: number;
  files: Files;
  /** Set for a folder that is no kata or workspace, whose Jest config counts. */
  hasOwnConfig?: boolean;
  /** The `node_modules` folders that its imports may use, nearest first. */
  packages: string[];
  /** When those packages last changed. */
  installedAt?: number;
  /** Set when the files are past a limit, and so were not all read. */
  overLimit?: Problem;
}

/** What the runner runs. The two sides may come from different places. */
export interface Project {
  tests: Side;
  source: Side;
}

/** A file that is read only if a run can use it. */
export interface Candidate {
  path: string;
  size: number;
  read(): Uint8Array;
}

/** Builds a project from the files of a folder or of a commit. */
export function toProject(dir: string, found: Iterable<Candidate>, packages: string[]): Project {
  const { files, overLimit } = readWithinLimits(found);
  const shared = { dir, packages, overLimit };
  return {
    tests: { ...shared, files: filterFiles(files, travelsWithTests) },
    source: { ...shared, files: filterFiles(files, (path) => !isTestSide(path)) },
  };
}

export function withOwnConfig({ tests, source }: Project): Project {
  return { tests: { ...tests, hasOwnConfig: true }, source };
}

export function filterProject(
  { tests, source }: Project,
  keep: (path: string) => boolean,
): Project {
  return {
    tests: { ...tests, files: filterFiles(tests.files, keep) },
    source: { ...source, files: filterFiles(source.files, keep) },
  };
}

export function candidatesOf(files: Files): Candidate[] {
  return [...files].map(([path, bytes]) => ({ path, size: bytes.length, read: () => bytes }));
}

export function allFiles({ tests, source }: Project): Files {
  return mergeFiles(source.files, tests.files);
}

/** The same for two projects only when a run would see the same files. */
export function hashProject(project: Project): string {
  const overLimit = project.tests.overLimit ?? project.source.overLimit;
  return hashFiles(allFiles(project)) + [overLimit?.file, project.tests.only].join('');
}

/** As `hashProject`, and also different after an install or with a seed, which can change a light. */
export function hashRun(project: Project): string {
  const { tests, source } = project;
  const order = tests.seed === undefined ? [] : [tests.seed];
  return [hashProject(project), tests.installedAt, source.installedAt, ...order].join();
}

/** The test files that a side runs, unless a config of its own chooses others. */
export function testFiles({ only, files }: Side): string[] {
  return only ?? [...files.keys()].filter(isTest).sort();
}

/** The paths of the scripts that are part of the program, and have code. */
export function modulesOf({ files }: Pick<Side, 'files'>): string[] {
  return [...files.keys()].filter((it) => isScript(it) && isProgram(it) && !isDeclaration(it));
}

/** A side with some files added or replaced, such as a bug or a mutant. */
export function overlay(side: Side, files: Files): Side {
  return { ...side, files: mergeFiles(side.files, files) };
}

function travelsWithTests(path: string): boolean {
  return isTestSide(path) || !isCode(path) || isConfig(path);
}

/** All of the code, and those other files that are within the limits. */
export function* withoutExcess<T extends Omit<Candidate, 'read'>>(
  found: Iterable<T>,
): Generator<T> {
  let others = 0;
  for (const file of found) {
    if (isCode(file.path)) yield file;
    else if (file.size <= limits.fileBytes && others++ < limits.otherFiles) yield file;
  }
}

const TOO_LARGE =
  'This file is over the limit of 1 MB. Make it smaller, or move it out of the folder.';

function readWithinLimits(found: Iterable<Candidate>): { files: Files; overLimit?: Problem } {
  const code = new Map<string, Uint8Array>();
  const others = new Map<string, Uint8Array>();
  let overLimit: Problem | undefined;
  for (const { path, size, read } of withoutExcess(found)) {
    if (!isCode(path)) {
      others.set(path, read());
      continue;
    }
    const message = limitMessage(size, code.size);
    if (message) overLimit = { file: path, line: null, message };
    else code.set(path, isScript(path) ? asUtf8(read()) : read());
    if (overLimit && !isOnlyLargeData(overLimit)) return { files: code, overLimit };
  }
  return { files: mergeFiles(code, others), overLimit };
}

/** A project's own runner can do with a large picture or fixture, which its copy takes as it is. */
export function isOnlyLargeData({ file, message }: Problem): boolean {
  return message === TOO_LARGE && !isScript(file!);
}

const inUtf8 = new WeakMap<Uint8Array, Uint8Array>();

/** With LF and no BOM. The same bytes give the same array, so that all that is known of it holds. */
function asUtf8(script: Uint8Array): Uint8Array {
  if (!inUtf8.has(script)) inUtf8.set(script, encode(decode(script)));
  return inUtf8.get(script)!;
}

function limitMessage(size: number, filesSoFar: number): string | undefined {
  if (size > limits.fileBytes) return TOO_LARGE;
  if (filesSoFar === limits.files) {
    return `This file is past the limit of ${limits.files} source and test files. Run one package of it.`;
  }
  return undefined;
}
