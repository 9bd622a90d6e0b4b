import { textFiles } from '../../../src/common/files';
import { findJestConfig, versionOf } from '../../../src/runner/node/manifest';

it.each([
  ['^24.9.0', 24.9],
  ['~4.3', 4.3],
  ['29', 29],
  ['>=24', Infinity],
  ['latest', Infinity],
  [undefined, Infinity],
])('reads the range %s as version %s', (jest, version) => {
  expect(versionOf({ devDependencies: { jest } }, 'jest')).toBe(version);
});

it.each([
  ['jest', undefined],
  ['mocha test/mocha', undefined],
  ['jest --coverage --maxWorkers 2', {}],
  ['jest -c ./my.json', { config: 'my.json' }],
  ['tsc && jest --config="my config.js"', { config: 'my config.js' }],
  ['jest --watch=false test/jest', { patterns: ['test/jest'] }],
  ['node --trace-warnings node_modules/jest/bin/jest.js unit', { patterns: ['unit'] }],
  ['jest --testEnvironment node', {}],
  ['jest --test-environment node --seed 1 --env node', {}],
  ['jest --coverageReporters text lcov', {}],
  ['jest --verbose false --no-cache -i unit', { patterns: ['unit'] }],
  ['jest --testPathPattern 01 --testPathPatterns a b', { patterns: ['a', 'b', '01'] }],
  ['jest --ci 01', { patterns: ['01'] }],
  ['jest --clear-mocks --roots a b', { flags: { clearMocks: true, roots: ['a', 'b'] } }],
  ["jest -t 'adds|subtracts; twice'", { flags: { testNamePattern: 'adds|subtracts; twice' } }],
  [`jest --globals '{"a":1}' | tee log`, { flags: { globals: '{"a":1}' } }],
  ['jest test/*.ts $MORE > log', { patterns: ['test/*.ts'] }],
  ['cross-env TZ=UTC jest', { variables: { TZ: 'UTC' } }],
])('reads the test script %s', (test, found) => {
  const files = textFiles({ 'package.json': JSON.stringify({ scripts: { test } }) });
  const { flags = {} } = Object(found);
  const nothingMore = { config: 'package.json', patterns: [], variables: {} };
  expect(findJestConfig(files)).toEqual(
    found && { ...nothingMore, ...found, flags: expect.objectContaining(flags) },
  );
});
