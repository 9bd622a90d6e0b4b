// Small projects on which a warm runner, a cold one and plain Jest could disagree.

export const PASSES = "it('passes', () => expect(1).toBe(1));\n";
const alone = (code) => ({ 'test/a.test.ts': code });
const inTest = (code, imports = '') => alone(`${imports}\nit('a', async () => {\n${code}\n});`);
const OLD_HEADER = '// Jest Snapshot v1, https://goo.gl/fbAQLP\n\n';

/** Each changes something that all runs in one process share, and has a test that would notice. */
const SHARED_STATE = {
  'a function of node:crypto': [
    "require('node:crypto').randomInt = () => 4;",
    "require('node:crypto').randomInt(5, 9) === 4",
  ],
  'a value of node:os': [
    "Object.defineProperty(require('os'), 'EOL', { value: '!' });",
    "require('os').EOL === '!'",
  ],
  'a nested setting of node:util': [
    "require('util').inspect.defaultOptions.depth = 0;",
    "require('util').inspect({ a: { b: 1 } }).includes('[Object]')",
  ],
  'a setting behind an accessor': [
    "require('events').defaultMaxListeners = 1;",
    "require('events').defaultMaxListeners === 1",
  ],
  'a setting behind a function': [
    "require('dns').setDefaultResultOrder('ipv4first');",
    "require('dns').getDefaultResultOrder() === 'ipv4first'",
  ],
  'the prototype of a global': [
    "URL.prototype.toJSON = () => 'patched';",
    "new URL('file:///a').toJSON() === 'patched'",
  ],
  'a spy on a global': [
    "jest.spyOn(performance, 'now').mockReturnValue(0);",
    'performance.now() === 0',
  ],
  'a global that Jest reads first': ['performance.now = () => 7;', 'performance.now() === 7'],
  'a member of a global behind an accessor': [
    'Object.assign(crypto.subtle, { mine: 1 });',
    "'mine' in crypto.subtle",
  ],
  'a new member of Buffer': ['Object.assign(Buffer, { mine: 1 });', "'mine' in Buffer"],
  "the arrays of Node's own realm": [
    "Object.getPrototypeOf(require('fs').readdirSync('.')).mine = 1;",
    "'mine' in require('fs').readdirSync('.')",
  ],
  'a performance mark': [
    "performance.mark('mine');",
    "performance.getEntriesByName('mine').length > 0",
  ],
  'a listener on standard output': [
    "process.stdout.on('mine', () => {});",
    "process.stdout.listenerCount('mine') > 0",
  ],
  'the title of the process': ["process.title = 'mine';", "process.title === 'mine'"],
};

export const POLLUTERS = Object.entries(SHARED_STATE).map(([name, [change, isChanged]]) => ({
  name,
  changes: inTest(`${change}\nexpect(${isChanged}).toBe(true);`),
  notices: inTest(`expect(${isChanged}).toBe(false);`),
}));

/** `plain` is set where plain Jest differs on purpose. The table in docs/runner.md says why. */
export const AWKWARD = [
  {
    name: 'a forgotten await',
    files: inTest('expect(1).toBe(1);\nexpect(Promise.resolve(1)).resolves.toBe(2);'),
    light: 'red',
    plain: 'amber',
    says: /line 4.*await/s,
  },
  {
    name: 'a forgotten await before a slow test',
    files: alone(
      `it('a', () => { expect(Promise.reject(1)).rejects.toBe(2); });
      it('waits', () => new Promise((resolve) => setTimeout(resolve, 30)));`,
    ),
    light: 'red',
    says: /line 1.*await/s,
  },
  {
    name: 'an assertion in a timer',
    files: inTest('setTimeout(() => expect(1).toBe(2), 50);'),
    light: 'red',
    plain: 'late',
    says: /line 3.*await/s,
  },
  {
    name: 'an assertion after work on another thread',
    files: inTest(
      "pbkdf2('a', 'b', 20_000, 8, 'sha1', () => expect(1).toBe(2));",
      "import { pbkdf2 } from 'node:crypto';",
    ),
    light: 'red',
    plain: 'late',
    says: /line 3.*await/s,
  },
  {
    name: 'a late failure outside any test',
    files: alone(`${PASSES}setTimeout(() => expect(1).toBe(2), 50);`),
    light: 'amber',
    plain: 'late',
    says: /line 2.*await/s,
  },
  {
    name: 'a log after the last test',
    files: inTest("setTimeout(() => console.log('late'), 100);"),
    light: 'red',
    plain: 'late',
    says: /line 3.*await/s,
  },
  {
    name: 'a log in the next tick after the last test',
    files: inTest("process.nextTick(() => console.log('late'));"),
    light: 'red',
    plain: 'late',
    says: /line 3.*await/s,
  },
  {
    name: 'a log that only promises delay',
    files: inTest("void (async () => { for (const n of '123') await n; console.log('soon'); })();"),
    light: 'green',
  },
  {
    name: 'an exit code that is left',
    files: inTest('process.exitCode = 2;'),
    light: 'green',
    plain: 'late',
    says: /exitCode at 2/,
  },
  {
    name: 'a mock that isolateModules shares',
    files: {
      ...inTest(
        "jest.mocked(one).mockReturnValue(3);\njest.isolateModules(() => expect(require('../src/one').one()).toBe(3));",
        "import { one } from '../src/one'; jest.mock('../src/one');",
      ),
      'src/one.ts': 'export const one = () => 1;',
    },
    light: 'green',
  },
  {
    name: 'a mocked fetch',
    files: inTest(
      "jest.spyOn(global, 'fetch').mockResolvedValue(new Response());\nexpect((await fetch('')).ok).toBe(true);",
    ),
    light: 'green',
  },
  {
    name: 'a failure before done',
    files: alone("it('a', (done) => { setTimeout(() => { expect(1).toBe(2); done(); }, 5); });"),
    light: 'red',
  },
  {
    name: 'a timer that is still pending',
    files: inTest('expect(setTimeout(() => {}, 1500)).toBeDefined();'),
    light: 'green',
    says: /still pending/,
  },
  {
    name: 'a timer that holds nothing open',
    files: inTest(
      "expect(setTimeout(() => { throw new Error('late'); }, 30_000).unref()).toBeDefined();",
      "import { setTimeout } from 'node:timers';",
    ),
    light: 'green',
  },
  {
    name: 'a test of node:test',
    files: alone(`import test from 'node:test';\ntest('a', () => expect(1).toBe(2));\n${PASSES}`),
    light: 'amber',
    plain: 'late',
    says: /'node:test'/,
  },
  {
    name: 'tests in a file that is not named like one',
    files: { ...alone(PASSES), 'test/b.ts': "it.each([1])('b', (n) => expect(n).toBe(2));" },
    light: 'green',
    says: /test\/b\.ts.*name\.test\.ts/,
  },
  {
    name: 'shared tests that a test file imports',
    files: { ...alone("import './shared';"), 'test/shared.ts': PASSES },
    light: 'green',
  },
  {
    name: 'a test file with no test',
    files: { ...alone(PASSES), 'test/b.test.ts': '' },
    light: 'amber',
    says: /b\.test\.ts.*no test/,
  },
  {
    name: 'a spy on standard output',
    files: inTest(
      "const write = jest.spyOn(process.stdout, 'write');\nconsole.log('a');\nexpect(write).toHaveBeenCalled();",
    ),
    light: 'red',
  },
  {
    name: 'a spy on console.log beside a group',
    files: inTest(
      "const log = jest.spyOn(console, 'log');\nconsole.group('a');\nexpect(log).not.toHaveBeenCalled();",
    ),
    light: 'green',
  },
  {
    name: 'a snapshot from before Jest 30',
    files: {
      ...inTest('expect(1).toMatchSnapshot();'),
      'test/__snapshots__/a.test.ts.snap': `${OLD_HEADER}exports[\`a 1\`] = \`1\`;\n`,
    },
    light: 'green',
  },
  {
    name: 'a snapshot that was never written',
    files: inTest('expect(1).toMatchSnapshot();'),
    light: 'red',
    plain: 'green',
  },
  {
    name: 'a matcher that Jest 30 removed',
    files: inTest('expect(() => {}).not.toThrowError();'),
    light: 'amber',
    says: /removed toThrowError.*toThrow\b/,
  },
  {
    name: 'a removed matcher in JavaScript',
    files: { 'test/a.test.js': "it('a', () => expect(jest.fn()).not.toBeCalled());" },
    light: 'red',
    says: /removed toBeCalled.*toHaveBeenCalled/,
  },
  ...[1, 2].map((value) => ({
    name: `a const enum from a .d.ts, of ${value}`,
    files: {
      ...inTest('expect(Size.Small).toBe(1);', "import { Size } from '../src/size';"),
      'src/size.d.ts': `export const enum Size { Small = ${value} }`,
    },
    light: value === 1 ? 'green' : 'red',
  })),
  {
    name: 'a global const enum',
    files: {
      ...inTest('expect(Size.Small).toBe(0);'),
      'src/size.d.ts': 'declare const enum Size { Small }',
    },
    light: 'green',
  },
  {
    name: 'a type that is exported again from a .d.ts',
    files: {
      ...inTest('expect(one).toBe(1);', "import { one } from '../src';"),
      'src/index.ts': "export { Size } from './size';\nexport const one = 1;",
      'src/size.d.ts': 'export type Size = number;',
    },
    light: 'green',
  },
  {
    name: 'declare global in a file that no test imports',
    files: {
      ...inTest('const size: Size = 1;\nexpect(size).toBe(1);'),
      'src/size.ts': 'declare global { type Size = number; }\nexport {};',
    },
    light: 'green',
  },
  {
    name: 'a type error in a file that no test imports',
    files: { ...alone(PASSES), 'src/idle.ts': "export const size: number = '';" },
    light: 'green',
  },
  {
    name: 'an unused name under noUnusedLocals',
    files: {
      ...inTest('const unused = 1;'),
      'tsconfig.json': { compilerOptions: { types: ['jest'], noUnusedLocals: true } },
    },
    light: 'amber',
  },
  {
    name: 'a class field under an old target',
    files: {
      ...alone(
        `class Box { size?: number; }\nit('a', () => expect(Object.keys(new Box())).toEqual([]));`,
      ),
      'tsconfig.json': { compilerOptions: { types: ['jest'], target: 'es2017' } },
    },
    light: 'green',
  },
  {
    name: 'a JSON import',
    files: {
      ...inTest('expect(data.size).toBe(1);', "import data from '../src/data.json';"),
      'src/data.json': { size: 1 },
    },
    light: 'green',
  },
  {
    name: 'JavaScript with import',
    files: {
      'src/one.js': 'export const one = 1;',
      'test/a.test.ts': "import { one } from '../src/one';\nit('a', () => expect(one).toBe(1));",
      'test/b.test.js': "import { one } from '../src/one.js';\nit('b', () => expect(one).toBe(1));",
    },
    light: 'green',
  },
  {
    name: 'a manual mock of a module of Node',
    files: {
      ...inTest(
        "expect(hostname()).toBe('mine');",
        "import { hostname } from 'os';\njest.mock('os');",
      ),
      '__mocks__/os.ts': "export const hostname = () => 'mine';",
    },
    light: 'green',
  },
  {
    name: "an import of one of Jest's own packages",
    files: alone(
      "import each from 'jest-each';\neach([[1]]).it('is %i', (n) => expect(n).toBe(1));",
    ),
    light: 'green',
  },
  {
    name: 'an environment that is not installed',
    files: alone(`/** @jest-environment jsdom */\n${PASSES}`),
    light: 'amber',
    says: /jsdom/,
  },
  { name: 'only a todo', files: alone("it.todo('a');"), light: 'amber', plain: 'green' },
];
