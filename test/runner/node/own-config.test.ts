// A kata repository gets the light that its own `npm test` gives.
import { withOwnConfig } from '../../../src/runner/project';
import { readProject } from '../../../src/runner/node/read-project';
import { folder, write } from '../../support/folders';
import { runner } from '../../support/runner';
import { PASSES } from './awkward';

const run = (files) => runIn(folder(files));
const runIn = (dir) => runner.run(withOwnConfig(readProject(dir)), { seconds: 30 });
const expecting = (code) => `it('a', async () => { ${code} });`;
const asking = (devDependencies, more = {}) => ({ 'package.json': { devDependencies, ...more } });
const MOCHA = { 'test/mocha/a.test.js': "require('chai');" };
const STRICTLY = expecting('const text: string = null; expect(text).toBeNull();');

it.each(
  Object.entries({
    'testMatch in package.json': {
      'package.json': { jest: { testMatch: ['<rootDir>/test/jest/*.js'] } },
      'test/jest/a.js': PASSES,
      ...MOCHA,
    },
    'testRegex in jest.config.js': {
      'jest.config.js': "module.exports = { testRegex: '/jest/.*\\\\.ts$' };",
      'test/jest/a.ts': PASSES,
      'test/mocha/a.spec.ts': "import { expect } from 'chai';",
    },
    'roots in jest.config.ts, built on ts-jest': {
      'jest.config.ts': `import type { Config } from 'jest';
        import { createDefaultPreset } from 'ts-jest';
        export default async (): Promise<Config> => ({ ...createDefaultPreset(), roots: ['test/jest'] });`,
      'test/jest/a.test.ts': PASSES,
      ...MOCHA,
    },
    'testPathIgnorePatterns in a config that extends another': {
      'jest.config.mjs': "import base from './base.json';\nexport default { ...base };",
      'base.json': { testPathIgnorePatterns: ['/mocha/'] },
      'a.test.js': PASSES,
      ...MOCHA,
    },
    'a flag with a value in the test script': {
      'package.json': { scripts: { test: 'jest --testEnvironment node' } },
      'a.test.js': PASSES,
    },
    'options of the config in the test script': {
      'package.json': {
        scripts: { test: 'jest --testPathIgnorePatterns mocha --setupFiles ./set-up.js' },
      },
      'set-up.js': 'globalThis.size = 1;',
      'a.test.js': expecting('expect(size).toBe(1);'),
      ...MOCHA,
    },
    'a pattern for names in the test script': {
      'package.json': { scripts: { test: 'jest -t PASSES' } },
      'a.test.js': PASSES + expecting('throw 1;'),
    },
    'a config, a pattern and a variable in the test script': {
      'package.json': {
        scripts: { test: 'eslint . && MODE=x jest --config config/jest.json jest/' },
      },
      'config/jest.json': { rootDir: '..', globals: { SIZE: 1 } },
      'test/jest/a.test.js': expecting("expect([SIZE, process.env.MODE]).toEqual([1, 'x']);"),
      ...MOCHA,
    },
    projects: {
      'jest.config.json': { projects: [{ roots: ['<rootDir>/test/jest'], globals: { SIZE: 1 } }] },
      'test/jest/a.test.js': expecting('expect(SIZE).toBe(1);'),
      ...MOCHA,
    },
    'module mappings': {
      'jest.config.cjs':
        "module.exports = { moduleNameMapper: { '^~/(.*)$': '<rootDir>/src/$1' }, modulePaths: ['lib'] };",
      'src/one.js': 'export default 1;',
      'lib/two.js': 'export default 2;',
      'a.test.js': `import one from '~/one';\nimport two from 'two';\n${expecting('expect(one + two).toBe(3);')}`,
    },
    'set-up files': {
      'jest.config.json': {
        setupFiles: ['./before.js'],
        setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],
      },
      'before.js': "process.env.MODE = 'x';",
      'jest.setup.ts': `declare global { namespace jest { interface Matchers<R> { toBeX(): R } } }
        expect.extend({ toBeX: (value) => ({ pass: value === 'x', message: () => 'not x' }) });`,
      'a.test.ts': expecting('expect(process.env.MODE).toBeX();'),
    },
    'a time zone from the config': {
      'jest.config.js': "process.env.TZ = 'Etc/GMT-9';\nmodule.exports = {};",
      'a.test.js': expecting('expect(new Date(0).getHours()).toBe(9);'),
    },
    'a global set-up': {
      'jest.config.json': { globalSetup: './start.ts' },
      'start.ts': "export default async () => { process.env.MODE = 'x'; };",
      'a.test.js': expecting("expect(process.env.MODE).toBe('x');"),
    },
    resetMocks: {
      'jest.config.json': { resetMocks: true },
      'a.test.js': `const one = jest.fn(() => 1);\n${expecting('expect(one()).toBeUndefined();')}`,
    },
    'the default environment of Jest 26': {
      ...asking({ jest: '^26.6.0' }, { jest: { testEnvironment: 'jsdom', transform: { x: 'y' } } }),
      'a.test.js': PASSES,
    },
    'the matchers of Jest 29': {
      ...asking({ jest: '^29.7.0' }),
      'a.test.ts': expecting(`expect.assertions(4);
        const call = jest.fn((n: number) => n);
        call(1);
        expect(call).lastCalledWith(1);
        expect(call).not.toBeCalledTimes(2);
        expect(() => { throw new Error('no'); }).toThrowError('no');
        await expect(Promise.reject(new Error('no'))).rejects.toThrowError('no');`),
    },
    'the matchers of Jest 29, imported': {
      ...asking({ jest: '29' }),
      'a.test.ts': `import { expect } from '@jest/globals';\n${expecting('expect(() => {}).not.toThrowError();')}`,
    },
    'the snapshots of Jest 28': {
      ...asking({ jest: '~28.1.0' }),
      'a.test.js': expecting('expect([]).toMatchInlineSnapshot(`Array []`);'),
    },
    'the timers and helpers of Jest 24': {
      ...asking({ jest: '^24.9.0' }),
      'a.test.ts': expecting(`jest.useFakeTimers();
        const ring = jest.fn();
        setTimeout(ring, 5);
        jest.runTimersToTime(5);
        expect(setTimeout).toBeCalledTimes(1);
        expect(ring).toBeCalled();
        expect(jest.genMockFromModule('os')).toHaveProperty('hostname');`),
    },
    'the modern timers of Jest 26': {
      ...asking({ jest: '^26.0.0' }),
      'a.test.ts': expecting(
        "jest.useFakeTimers('modern'); jest.setSystemTime(7); expect(Date.now()).toBe(7);",
      ),
    },
    'the catch of TypeScript 3': {
      ...asking({ typescript: '^3.9.0' }),
      'tsconfig.json': { compilerOptions: { strict: true } },
      'a.test.ts': expecting("try { JSON.parse(''); } catch (e) { expect(e.name).toBeTruthy(); }"),
    },
    'a type error that Babel would not see': {
      ...asking({ jest: '^30.0.0', '@babel/preset-typescript': '^7.0.0' }),
      'a.test.ts': STRICTLY,
    },
    'a type error that ts-jest is told to ignore': {
      'jest.config.json': { transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] } },
      'a.test.ts': STRICTLY,
    },
    'an older fast-check of its own': {
      'node_modules/fast-check/index.js': 'exports.hexaString = 1;',
      'node_modules/fast-check/index.d.ts': 'export const hexaString: number;',
      'a.test.ts': `import { hexaString } from 'fast-check'; ${expecting('expect(hexaString).toBe(1);')}`,
    },
    'a compiler and a Jest of its own that could not run': {
      'node_modules/typescript/package.json': { name: 'typescript', version: '7.0.0' },
      'node_modules/typescript/index.js': 'throw 1',
      'node_modules/jest-circus/index.js': 'throw 1',
      'node_modules/@types/jest/index.d.ts': 'declare const it: number;',
      'a.test.ts': PASSES,
    },
  }),
)('is green for a project with %s', async (_, files) => {
  expect(await run(files)).toMatchObject({ light: 'green', passed: 1, problems: [], warnings: [] });
});

it.each([
  ['@mine/config', { 'tsconfig.json': { compilerOptions: { strict: true } } }],
  [
    '@mine/config/strict',
    { 'strict.json': { extends: './base' }, 'base.json': { compilerOptions: { strict: true } } },
  ],
  ['./node_modules/@mine/config/a.json', { 'a.json': { compilerOptions: { strict: true } } }],
])('is strict when tsconfig.json extends %s', async (parent, files) => {
  const dir = folder({ 'tsconfig.json': { extends: parent }, 'a.test.ts': STRICTLY });
  write(`${dir}/node_modules/@mine/config`, files);
  expect((await runIn(dir)).problems).toMatchObject([{ code: 'TS2322' }]);
});

it.each([
  ['throws', "throw new Error('no');", /no/],
  ['leaves', 'process.exit(0);', /died/],
  ['names a set-up file that is not there', "module.exports = { setupFiles: ['./gone'] };", /gone/],
])('is amber for a config that %s', async (_, config, message) => {
  const { light, problems } = await run({ 'jest.config.js': config, 'a.test.js': PASSES });
  expect([light, problems]).toMatchObject([
    'amber',
    [{ file: 'jest.config.js', message: expect.stringMatching(message) }],
  ]);
});

it("keeps a config's variables out of the next run", async () => {
  await run({ 'jest.config.js': "process.env.MODE = 'x';", 'a.test.js': PASSES });
  const next = await run({ 'a.test.js': expecting('expect(process.env.MODE).toBeUndefined();') });
  expect(next.light).toBe('green');
});

it('sees a package that is installed, or updated, between two runs', async () => {
  const dir = folder({
    'node_modules/.package-lock.json': '1',
    'a.test.ts': `import { size } from 'box';\nconst n: number = size;\n${expecting('expect(n).toBe(2);')}`,
  });
  const install = async (main, size, type) => {
    write(`${dir}/node_modules`, {
      '.package-lock.json': main,
      'box/package.json': { main },
      [`box/${main}.js`]: `exports.size = ${size};`,
      [`box/${main}.d.ts`]: `export const size: ${type};`,
    });
    return (await runIn(dir)).light;
  };
  expect([
    (await runIn(dir)).light,
    await install('a', 1, 'number'),
    await install('b', 2, 'number'),
    await install('b', 2, 'string'),
  ]).toEqual(['amber', 'red', 'green', 'amber']);
});
