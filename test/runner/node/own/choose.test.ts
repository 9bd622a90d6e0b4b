import { chooseRunner } from '../../../../src/runner/node/own/choose';
import { readProject } from '../../../../src/runner/node/read-project';
import { withOwnConfig } from '../../../../src/runner/project';
import { kata } from '../../../support/commands';
import { folder } from '../../../support/folders';

const choose = (files) =>
  chooseRunner(withOwnConfig(readProject(folder({ 'a.test.ts': '', ...files }))));
const having = (name, version) => ({ [`node_modules/${name}/package.json`]: { version } });
const testing = (test, more = {}) => ({ 'package.json': { scripts: { test, ...more } } });
const [JEST, VITEST] = [having('jest', '29.7.0'), having('vitest', '3.2.4')];

it.each([
  ['Vitest in the test script', 'vitest', { ...VITEST, ...JEST, ...testing('tsc && vitest run') }],
  [
    'Vitest in another script',
    'vitest',
    { ...VITEST, ...testing('npm run unit', { unit: 'vitest' }) },
  ],
  ['an import of Vitest', 'vitest', { ...VITEST, 'a.test.ts': "import { it } from 'vitest';" }],
  [
    'jsdom in the config',
    'jest',
    { ...JEST, 'jest.config.js': "module.exports = { testEnvironment: 'jsdom' };" },
  ],
  ['jsdom in one file', 'jest', { ...JEST, 'a.test.ts': '/** @jest-environment jsdom */' }],
  ['TSX', 'jest', { ...JEST, 'src/a.tsx': '' }],
  [
    'a flag of Node',
    'jest',
    { ...JEST, ...testing('NODE_OPTIONS=--experimental-vm-modules jest') },
  ],
  ['Babel', 'jest', { ...JEST, '.babelrc': {} }],
])('needs the own runner for %s', (_, name, files) => {
  expect(choose(files)).toMatchObject({ isNeeded: true, runner: { name } });
});

it.each([
  ['a plain Jest', { ...JEST, ...testing('jest') }],
  [
    'jsdom in a comment',
    { ...JEST, 'jest.config.js': "// testEnvironment: 'jsdom',\nmodule.exports = {};" },
  ],
  ['a Jest that is not installed', testing('jest')],
  ['a script that starts Jest', { ...JEST, ...testing('node scripts/test.js') }],
  ['nothing', {}],
])('does not need it for %s', (_, files) => {
  expect(choose(files)?.isNeeded).toBeFalsy();
});

describe.each([
  [
    'Vitest that is not installed',
    testing('vitest'),
    /own Vitest, which is not installed\.\nRun `npm install`/,
  ],
  [
    'jsdom that is not installed',
    { ...testing('jest --env=jsdom'), 'a.test.ts': 'document.title;' },
    /own Jest, which is not installed/,
  ],
  [
    'Vitest 1',
    { ...testing('vitest'), ...having('vitest', '1.6.0') },
    /Vitest 1\.6\.0.*needs 2 or later/,
  ],
  [
    'Mocha',
    testing('mocha --recursive'),
    /run with `mocha --recursive`.*only Jest or Vitest\.\nGo on/,
  ],
  ['node --test', testing('node --test'), /run with `node --test`/],
  [
    'an import of node:test',
    { 'a.test.ts': "import test from 'node:test';" },
    /run with node:test/,
  ],
])('with %s', (_, files, message) => {
  it.each(['test .', 'mutate', 'start --adopt'])(
    'kata %s says so, and prints no figures',
    (command) => {
      const result = kata(command.split(' '), folder({ 'a.test.ts': '', ...files }));
      expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    },
  );
});
