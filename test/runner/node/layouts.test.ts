import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readProject } from '../../../src/runner/node/read-project';
import { folder } from '../../support/folders';
import { run, runner } from '../../support/runner';

const add = 'export const add = (a: number, b: number): number => a + b;\n';
const addJs = 'export const add = (a, b) => a + b;\n';
const test = (from) =>
  `import { add } from '${from}';\nit('adds', () => expect(add(1, 2)).toBe(3));\n`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

it.each(
  Object.entries({
    'test/ and src/': { 'src/add.ts': add, 'test/add.test.ts': test('../src/add') },
    '.spec beside the source': { 'add.ts': add, 'add.spec.ts': test('./add') },
    '__tests__/': {
      'src/add.ts': add,
      'src/__tests__/add.ts': test('../add'),
    },
    'a .js suffix on the import': { 'src/add.ts': add, 'test/add.test.ts': test('../src/add.js') },
    'an index file': { 'src/index.ts': add, 'test/add.test.ts': test('../src') },
    '@jest/globals': {
      'add.ts': add,
      'add.test.ts': `import { it, expect } from '@jest/globals';\n${test('./add')}`,
    },
    CommonJS: {
      'add.js': 'exports.add = (a, b) => a + b;',
      'add.test.js': "it('adds', () => expect(require('./add').add(1, 2)).toBe(3));",
    },
    'TypeScript tests of CommonJS': {
      'add.js': 'module.exports = { add: (a, b) => a + b };',
      'add.test.ts': test('./add'),
    },
    'type: module': {
      'package.json': { type: 'module' },
      'add.js': addJs,
      'add.test.js': test('./add.js'),
    },
    '.mjs and .mts': { 'add.mts': add, 'add.test.mjs': test('./add.mjs') },
    'import.meta': {
      'a.test.ts': "it('knows', () => expect(import.meta.url).toMatch(/^file:.*a.test.ts$/));",
    },
    'CRLF and a BOM': {
      'add.ts': `\ufeff${add}`,
      'add.test.ts': `\ufeff${test('./add').replaceAll('\n', '\r\n')}`,
    },
    'UTF-16': { 'add.ts': utf16(add), 'add.test.ts': utf16(test('./add')) },
    'spaces, accents and brackets in names': {
      'src/[é] +.ts': add,
      'test/a (1).test.ts': test('../src/[é] +'),
    },
    'a name that an address would escape': {
      'src/50% #1.ts': add,
      'test/a%20#.test.ts': test('../src/50% #1'),
    },
    'a path alias': {
      'tsconfig.json':
        '{ /* old */ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] }, } }',
      'src/add.ts': add,
      'test/a.test.ts': test('@/add'),
    },
    'baseUrl in an extended config': {
      'tsconfig.json': { extends: './base' },
      'base.json': { compilerOptions: { baseUrl: 'src' } },
      'src/add.ts': add,
      'a.test.ts': test('add'),
    },
    'an old tsconfig.json that is not strict': {
      'tsconfig.json': { compilerOptions: { target: 'es5', moduleResolution: 'node' } },
      'add.ts': addJs,
      'a.test.ts': test('./add'),
    },
    'an installed package': {
      'node_modules/adder/index.js': 'exports.add = (a, b) => a + b;',
      'a.test.js': test('adder'),
    },
    'built copies of the tests': {
      'add.ts': add,
      'a.test.ts': test('./add'),
      'dist/a.test.js': 'throw 1',
      'coverage/b.test.js': 'throw 1',
    },
    "a Jest config, which a workspace's run does not read": {
      'jest.config.js': 'throw 1',
      'add.ts': add,
      'a.test.ts': test('./add'),
    },
    'an asset': {
      'data/n.txt': '3',
      'a.test.ts':
        "import fs from 'node:fs';\nit('reads', () => expect(fs.readFileSync('data/n.txt', 'utf8')).toBe('3'));",
    },
    'a mocked module': {
      'add.ts': add.replace('a + b', '0'),
      'a.test.ts': `${test('./add')}jest.mock('./add', () => ({ add: () => 3 }));`,
    },
    'a large lockfile': {
      'package-lock.json': ' '.repeat(2e6),
      'add.ts': add,
      'a.test.ts': test('./add'),
    },
  }),
)('runs a project with %s', async (_, files) => {
  expect(await run(files)).toMatchObject({ light: 'green', passed: 1, problems: [] });
});

it('is strict when there is no tsconfig.json', async () => {
  const verdict = await run({ 'add.ts': addJs, 'a.test.ts': test('./add') });
  expect(verdict.problems[0]).toMatchObject({ file: 'add.ts', line: 1, code: 'TS7006' });
});

it.each(['ts', 'js'])('names a package that is not installed, in a .%s test', async (ending) => {
  const { light, problems } = await run({ [`a.test.${ending}`]: test('commander') });
  expect(light).toBe('amber');
  expect(problems[0]).toMatchObject({
    file: `a.test.${ending}`,
    line: 1,
    message: expect.stringContaining("Cannot find module 'commander'"),
  });
});

it('does not go round a circle of links', async () => {
  const dir = folder({ 'src/add.ts': add, 'a.test.ts': test('./src/add') });
  symlinkSync(dir, join(dir, 'src', 'loop'), 'junction');
  expect(await runner.run(readProject(dir))).toMatchObject({ light: 'green', passed: 1 });
});
