// Reads a project's own Jest config for what decides its light: which tests run, and what they find.
import { dirname, resolve, sep } from 'node:path';
import type { Config } from '@jest/types';
import { normalize } from 'jest-config';
import { globsToMatcher } from 'jest-util';
import { isDeclaration, isScript } from '../../../common/paths';
import { isInside, withSlashes } from '../../../node/disk';
import type { Plan, PlanRequest, Suite } from '../protocol';
import { current } from './current';
import { loadDefault } from './load-config';

type Written = Config.InitialOptions & { timers?: string };

const CHOOSING = ['roots', 'testMatch', 'testRegex', 'testPathIgnorePatterns'];
/** Transforms, environments and reporters are left out: those are ours. */
const RUNNING = [
  ...['moduleNameMapper', 'modulePaths', 'moduleDirectories'],
  ...['setupFiles', 'setupFilesAfterEnv', 'globals', 'injectGlobals', 'fakeTimers'],
  ...['automock', 'clearMocks', 'resetMocks', 'restoreMocks', 'resetModules'],
  ...['snapshotFormat', 'snapshotSerializers'],
];

const NOT_OURS = [
  'resolver',
  'runner',
  'testRunner',
  'snapshotResolver',
  'extensionsToTreatAsEsm',
  'testTimeout',
];

export async function makePlan(request: PlanRequest): Promise<Plan> {
  const { config, patterns, flags, variables } = request;
  current.enter(config);
  current.startClock();
  const before = { ...process.env };
  Object.assign(process.env, variables);
  const written = {
    ...(await readConfig(current.fileAt(config))),
    ...pick(flags, ['globalSetup', 'globalTeardown']),
  };
  if (typeof flags.rootDir === 'string') written.rootDir = current.fileAt(flags.rootDir);
  const projects = (written.projects ?? []).filter((it) => typeof it !== 'string');
  const all =
    projects.length > 0 ? projects.map((it) => withRoot(it, written.rootDir!)) : [written];
  const inRoot = (path?: string | null): string | undefined =>
    path ? resolve(written.rootDir!, path.replace('<rootDir>', '.')) : undefined;
  return {
    suites: await Promise.all(all.map((it) => toSuite(it, request))),
    isChosen:
      patterns.length > 0 || [flags, ...all].some((it) => CHOOSING.some((name) => name in it)),
    ignoresTypes: ignoresTypes(written),
    needsOwnJest: [flags, written, ...(written.projects ?? [])].some(isBeyondOurs),
    testNamePattern: flags.testNamePattern as string | undefined,
    variables: Object.fromEntries(
      Object.entries(process.env).filter(([name, value]) => before[name] !== value),
    ),
    globalSetup: inRoot(written.globalSetup),
    globalTeardown: inRoot(written.globalTeardown),
  };
}

async function readConfig(file: string): Promise<Written> {
  const exported = loadDefault(file);
  const found = file.endsWith(`${sep}package.json`)
    ? (exported as { jest?: unknown }).jest
    : exported;
  if (typeof found === 'string') return readConfig(resolve(dirname(file), found));
  return withRoot(await (typeof found === 'function' ? found() : found), dirname(file));
}

function withRoot(written: Written = {}, dir: string): Written {
  return { ...written, rootDir: resolve(dir, written.rootDir?.replace('<rootDir>', '.') ?? '.') };
}

async function toSuite(written: Written, { patterns, flags }: PlanRequest): Promise<Suite> {
  const known = { ...oldTimers(written), ...pick(written, ['rootDir', ...CHOOSING, ...RUNNING]) };
  const overrides = pick(flags, [...CHOOSING, ...RUNNING]);
  const { options } = await normalize(known, { $0: 'jest', _: [], ...overrides });
  const isTest = testMatcher(options, patterns);
  const tests = current.request.paths.filter(
    (path) => isScript(path) && !isDeclaration(path) && isTest(current.fileAt(path)),
  );
  return {
    tests,
    options: pick(
      options,
      RUNNING.filter((name) => name in known || name in overrides),
    ),
  };
}

function testMatcher(
  { roots, testMatch, testRegex, testPathIgnorePatterns }: Config.ProjectConfig,
  patterns: string[],
): (file: string) => boolean {
  const matchesGlob = globsToMatcher(testMatch);
  const matches = (some: (string | RegExp)[], text: string, flags = ''): boolean =>
    some.some((pattern) => new RegExp(pattern, flags).test(text));
  return (file) =>
    roots.some((root) => isInside(root, file)) &&
    (testRegex.length > 0 ? matches(testRegex, file) : matchesGlob(file)) &&
    !matches(testPathIgnorePatterns, file) &&
    (patterns.length === 0 || matches(patterns, withSlashes(`./${current.pathOf(file)}`), 'i'));
}

/** Before version 28, one word turned fake timers on. */
function oldTimers({ timers = 'real' }: Written): Written {
  const { oldJest = Infinity } = current.request.settings;
  const legacyFakeTimers = timers === 'legacy' || (timers === 'fake' && oldJest < 27);
  return timers === 'real'
    ? {}
    : { fakeTimers: { enableGlobally: true, legacyFakeTimers } as never };
}

/** A project that is named by its path has a config of its own. */
function isBeyondOurs(config: Written | string): boolean {
  if (typeof config === 'string') return true;
  const { preset = 'ts-jest', transform = {}, testEnvironment = 'node' } = config;
  return (
    preset !== 'ts-jest' ||
    !/^(jest-environment-)?node$/.test(testEnvironment) ||
    Object.values(transform).some((it) => [it].flat()[0] !== 'ts-jest') ||
    /"(useESM|astTransformers|babelConfig)"/.test(JSON.stringify(transform)) ||
    NOT_OURS.some((name) => name in config)
  );
}

/** Only ts-jest checks types, and it can be told not to. */
function ignoresTypes({ preset, transform = {}, globals, projects }: Written): boolean {
  const settings = JSON.stringify([preset, transform, globals, projects]);
  if (!settings.includes('ts-jest')) return current.request.settings.stripsTypes === true;
  return /"diagnostics":false|"warnOnly":true|"isolatedModules":true/.test(settings);
}

function pick(options: object, names: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
}
