/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const tsconfig = { module: 'commonjs', moduleDetection: 'force', types: ['jest', 'node'] };

const config: Config = {
  testTimeout: 180_000,
  // Most tests drive the built `kata` command.
  globalSetup: './scripts/ready.js',
  projects: [
    {
      displayName: 'workbook',
      roots: ['test', 'src'],
      testRegex: '\\.test\\.ts$',
      transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
    },
    {
      // The phases that pass. Red ones, and those that need another folder's code, are for `kata`.
      displayName: 'katas',
      roots: ['steps', 'katas'],
      testRegex: '/[0-9]+-(green|refactor)/.*\\.test\\.ts$',
      transform: {
        '\\.ts$': [
          'ts-jest',
          { tsconfig: { ...tsconfig, isolatedModules: false, noUncheckedIndexedAccess: false } },
        ],
      },
    },
  ],
};

export default config;
