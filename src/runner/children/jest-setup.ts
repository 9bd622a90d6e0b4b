import { basename, join } from 'node:path';
import { readConfig } from 'jest-config';
import { ModuleMap } from 'jest-haste-map';
import TestRunner, { type Test } from 'jest-runner';
import Runtime from 'jest-runtime';
import { replaceFile } from '../../base/files';
import { scratchDir } from './serve';

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'commonjs',
    allowJs: true,
    // Makes ts-jest transpile only. The other child checks types.
    isolatedModules: true,
    rootDir: '.',
    outDir: 'out',
  },
  files: [],
  references: [],
};

export interface Jest {
  newRunner(): TestRunner;
  context: Test['context'];
}

/** Jest's configuration and module resolver. It is told which files to run, so it searches for none. */
export async function setUpJest(): Promise<Jest> {
  const tsconfig = join(scratchDir, 'tsconfig.json');
  replaceFile(tsconfig, JSON.stringify(TSCONFIG), `${tsconfig}.${process.pid}`);
  const options = {
    rootDir: scratchDir,
    cacheDirectory: join(scratchDir, 'cache'),
    testEnvironment: join(__dirname, 'environment.js'),
    resolver: join(__dirname, 'resolver.js'),
    transform: {
      [`${basename(scratchDir)}/run-.*[.][cm]?[jt]sx?$`]: join(__dirname, 'transformer.js'),
    },
    testLocationInResults: true,
    // The runner has the only time limit, since Jest's own cannot stop a loop.
    testTimeout: 2 ** 31 - 1,
  };
  // With `ci`, a missing snapshot fails. Otherwise it would be written to scratch, and always pass.
  const argv = { $0: 'jest', _: [], ci: true };
  const { globalConfig, projectConfig: config } = await readConfig(argv, options, true, scratchDir);
  const moduleMap = ModuleMap.create(scratchDir);
  const resolver = Runtime.createResolver(config, moduleMap);
  return {
    newRunner: () => new TestRunner(globalConfig, {}),
    context: { config, moduleMap, resolver } as Test['context'],
  };
}
