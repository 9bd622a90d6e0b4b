import { join, relative } from 'node:path';
import { readConfig } from 'jest-config';
import { ModuleMap } from 'jest-haste-map';
import TestRunner, { type Test } from 'jest-runner';
import Runtime from 'jest-runtime';
import { JEST_OPTIONS } from '../../shared/jest/test-run';
import { runFilePattern } from '../run-pattern';
import { scratchDir } from '../serve';
import { current } from './current';
import { oldDefaults } from './old-jest';

type Context = Test['context'];

export interface Jest {
  newRunner(testNamePattern?: string): TestRunner;
  contextFor(options: object): Context;
}

/** Jest's configuration and module resolver. It is told which files to run, so it searches for none. */
export async function setUpJest(): Promise<Jest> {
  const options = {
    rootDir: scratchDir,
    cacheDirectory: join(scratchDir, 'cache'),
    testEnvironment: join(__dirname, 'environment.js'),
    testRunner: join(__dirname, 'framework.js'),
    runtime: join(__dirname, 'runtime.js'),
    resolver: join(__dirname, 'resolver.js'),
    transform: { [runFilePattern(scratchDir)]: join(__dirname, 'transformer.js') },
    ...JEST_OPTIONS,
  };
  // With `ci`, a missing snapshot fails. Otherwise it would be written to scratch, and always pass.
  const argv = { $0: 'jest', _: [], ci: true };
  const { globalConfig, projectConfig } = await readConfig(argv, options, true, scratchDir);
  const approving = { ...globalConfig, updateSnapshot: 'all' as const };
  // Most runs can share the last one's, and with it all that its resolver has found of Jest's modules.
  let last: { key: string; context: Context } | undefined;
  return {
    newRunner(testNamePattern) {
      const config = current.request.approve ? approving : globalConfig;
      return new TestRunner({ ...config, testNamePattern }, {});
    },
    contextFor(own) {
      const [changes, mocks] = [{ ...oldDefaults(), ...own }, findMocks()];
      const key = JSON.stringify([changes, mocks]);
      if (last?.key !== key)
        last = { key, context: toContext({ ...projectConfig, ...changes }, mocks) };
      return last.context;
    },
  };
}

function toContext(config: Context['config'], mocks: [string, string][]): Context {
  const moduleMap = ModuleMap.create(scratchDir);
  // Jest fills this map when it searches the disk, and has no public way to add to it.
  for (const [name, path] of mocks) moduleMap.getRawModuleMap().mocks.set(name, path);
  return { config, moduleMap, resolver: Runtime.createResolver(config, moduleMap) } as Context;
}

/** The manual mocks, each with the name of the module that it stands in for. */
function findMocks(): [string, string][] {
  return current.request.paths.flatMap((path): [string, string][] => {
    const name = /(?:^|\/)__mocks__\/(.+)\.\w+$/.exec(path)?.[1];
    return name ? [[name, relative(scratchDir, current.fileAt(path))]] : [];
  });
}
