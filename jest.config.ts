/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const tsconfig = { module: 'commonjs', moduleDetection: 'force', types: ['jest', 'node'] };

const own: Config = {
  testRegex: '\\.test\\.tsx?$',
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig }] },
  // Its main file is an ES module, which Jest cannot load.
  moduleNameMapper: { '^unzipit$': 'unzipit/dist/unzipit.js' },
};

// Jest finds a pattern anywhere in a path, so `jest steps/07` would run step 07 of every kata.
const namesMainKata = process.argv.some((word) => /^(\.[/\\])?steps[/\\]/.test(word));

const config: Config = {
  testTimeout: 180_000,
  // Most tests drive the built `kata` command.
  globalSetup: './scripts/ready.js',
  testSequencer: './scripts/slowest-first.js',
  projects: [
    {
      ...own,
      displayName: 'quick',
      roots: ['test', 'src'],
      testPathIgnorePatterns: ['/test/e2e/'],
    },
    { ...own, displayName: 'e2e', roots: ['test'], testRegex: '/test/e2e/.*\\.test\\.tsx?$' },
    {
      // The phases that pass. Red ones, and those that need another folder's code, are for `kata`.
      displayName: 'katas',
      roots: namesMainKata ? ['steps'] : ['steps', 'katas'],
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

module.exports = config;
