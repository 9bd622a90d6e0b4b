// Whether a project needs its own test runner, which is when ours would ignore part of its set-up.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../../common/errors';
import { textAt } from '../../../common/files';
import { isScript } from '../../../common/paths';
import { isInside, shortPath } from '../../../node/disk';
import { installDir } from '../../../node/install';
import { importsOf } from '../../imports';
import { OTHER_FRAMEWORKS } from '../other-frameworks';
import { isLarge } from '../../part';
import { allFiles, type Project, type Side, testFiles } from '../../project';
import { type OwnRunnerName, RUNNER_TITLES } from '../../verdict';
import {
  findJestConfig,
  findTestCommand,
  listCommands,
  type Manifest,
  rangeOf,
  readManifest,
} from '../manifest';
import { TYPE_STRIPPERS } from '../settings';
import { monorepoAround } from './monorepo';
import type { OwnRunner } from './protocol';

/** `isNeeded` is false for a Jest whose config has yet to be read, and may prove plain. */
export interface Choice {
  runner: OwnRunner;
  isNeeded: boolean;
}

const OTHER_RUNNERS =
  /^(mocha|ts-mocha|ava|tape?|uvu|jasmine|karma|playwright|cypress|react-scripts|craco|ng|(node|tsx)(?= .*--test\b)|(bun|deno) test)\b/;
const OLDEST = { vitest: 2, jest: 24 };
const BABEL_SETTINGS = ['.babelrc', '.babelrc.js', '.babelrc.json', '.swcrc'];
const USES_DOM = /\b(document|window|localStorage)\.|['"](@testing-library\/|react|vue)/;
const COMMENTS = /^\s*(\/\/.*|\/\*[^]*?\*\/)/gm;
const OTHER_ENVIRONMENT =
  /(testEnvironment\W+|--env[= ]+|@jest-environment +)(?!node\b|jest-environment-node\b)[\w@<]/;

/** Undefined where ours serves. It refuses a project that neither could give a true light. */
export function chooseRunner(project: Project): Choice | undefined {
  const { tests } = project;
  if (!tests.hasOwnConfig) return undefined;
  const manifest = readManifest(tests.files);
  const name = findRunnerName(tests, manifest);
  const version = installedVersion(name, tests);
  if (!version && (name === 'vitest' || (needsEnvironment(tests, manifest) && usesDom(project))))
    refuseUninstalled(name, tests);
  if (!version) return undefined;
  const runner = { name, version, ...findTestCommand(manifest, name) };
  if (name === 'vitest') checkVitest(version);
  if (name === 'jest' && parseInt(version) < OLDEST.jest) return undefined;
  return { runner, isNeeded: name === 'vitest' || isBeyondOurJest(project, manifest, runner) };
}

export function requireUsableRunner(project: Project): void {
  chooseRunner(project);
}

function findRunnerName(tests: Side, manifest: Manifest): OwnRunnerName {
  const inScript = (['vitest', 'jest'] as const).find(
    (name) => findTestCommand(manifest, name).isFound,
  );
  if (inScript) return inScript;
  const other = listCommands(manifest).find((words) => OTHER_RUNNERS.test(words.join(' ')));
  if (other) refuseUnknown(tests, `\`${other.join(' ')}\``);
  if (findJestConfig(tests.files)) return 'jest';
  const imported = testFiles(tests).flatMap((path) =>
    importsOf(tests.files.get(path) ?? new Uint8Array()),
  );
  const hasVitest =
    rangeOf(manifest, 'vitest') ||
    [...tests.files.keys()].some((it) => it.startsWith('vitest.config.'));
  if (hasVitest || imported.includes('vitest')) return 'vitest';
  const framework = imported.find((name) => OTHER_FRAMEWORKS.test(name));
  return framework ? refuseUnknown(tests, framework) : 'jest';
}

/** The workbook's own Jest is not the project's, though a folder inside the workbook can reach it. */
function installedVersion(name: OwnRunnerName, { packages }: Side): string | undefined {
  const found = packages
    .map((dir) => join(dir, name, 'package.json'))
    .find((file) => existsSync(file));
  if (
    !found ||
    isInside(realpathSync.native(join(installDir, 'node_modules')), realpathSync.native(found))
  )
    return undefined;
  return (JSON.parse(readFileSync(found, 'utf8')) as { version: string }).version;
}

function needsEnvironment(tests: Side, manifest: Manifest): boolean {
  const configs = [...tests.files.keys()].filter((path) => /^jest\.config\./.test(path));
  const texts = configs.map((path) => textAt(tests.files, path).replace(COMMENTS, ''));
  return OTHER_ENVIRONMENT.test(
    [...texts, JSON.stringify([manifest.jest, manifest.scripts?.test])].join(),
  );
}

/** Many configs name jsdom only because it was once Jest's default. */
function usesDom(project: Project): boolean {
  const files = allFiles(project);
  return [...files.keys()].some((path) => isScript(path) && USES_DOM.test(textAt(files, path)));
}

/** What shows without running its config. */
function isBeyondOurJest(
  project: Project,
  manifest: Manifest,
  { nodeFlags, variables }: OwnRunner,
): boolean {
  const { tests } = project;
  const paths = [...allFiles(project).keys()];
  return (
    isLarge(project) ||
    needsEnvironment(tests, manifest) ||
    [...nodeFlags, variables.NODE_OPTIONS].some(Boolean) ||
    manifest.type === 'module' ||
    manifest.babel !== undefined ||
    TYPE_STRIPPERS.some((name) => rangeOf(manifest, name)) ||
    BABEL_SETTINGS.some((name) => existsSync(join(tests.dir, name))) ||
    paths.some((path) => /\.[jt]sx$|^babel\.config\./.test(path)) ||
    monorepoAround(tests.dir) !== undefined ||
    testFiles(tests).some((path) => OTHER_ENVIRONMENT.test(textAt(tests.files, path).slice(0, 500)))
  );
}

function checkVitest(version: string): void {
  const [major, node] = [parseInt(version), parseInt(process.versions.node)];
  if (major < OLDEST.vitest)
    throw new KataError(
      `this project has Vitest ${version}, and the workbook needs ${OLDEST.vitest} or later.`,
      'Upgrade Vitest there, then try again.',
    );
  if (major >= 5 && node < 22)
    throw new KataError(
      `Vitest ${version} needs Node 22, and this is Node ${node}.`,
      'Run the workbook with the Node that the project uses.',
    );
}

function refuseUninstalled(name: OwnRunnerName, { dir }: Side): never {
  throw new KataError(
    `the tests in ${shortPath(dir)} need the project's own ${RUNNER_TITLES[name]}, which is not installed.`,
    'Run `npm install` there, then try again.',
  );
}

function refuseUnknown({ dir }: Side, runner: string): never {
  throw new KataError(
    `the tests in ${shortPath(dir)} run with ${runner}, and the workbook can start only Jest or Vitest.`,
    'Go on with your own runner there. To practise with the coach, copy a piece of the code into `kata start --free`.',
  );
}
