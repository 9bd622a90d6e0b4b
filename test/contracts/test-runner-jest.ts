import { textFiles } from '../../src/common/files';
import { candidatesOf, toProject } from '../../src/runner/project';

const SOURCE = {
  'src/one.ts': 'export const one = () => 1;',
  'src/two.ts': "import { one } from './one';\nexport const two = () => one() + one();",
  'src/ping.ts': "export * as pong from './pong';\nexport const ping = () => 1;",
  'src/pong.ts': "export * as ping from './ping';",
  'src/data.json': '{ "size": 3 }',
};
const TWO = "import { two } from '../src/two';";
const inTest = (code) => `it('a', async () => { ${code} });`;

/** What Jest offers: the same on every host. */
export function describeJest(host, runner) {
  const runAll = (texts, options = {}) =>
    runner.run(toProject('.', candidatesOf(textFiles(texts)), []), { seconds: 30, ...options });
  const run = (code, options = {}) => runAll({ ...SOURCE, 'test/a.test.ts': code }, options);

  describe(`Jest on ${host}`, () => {
    describe('a property', () => {
      const failing = (settings = '') =>
        inTest(`fc.assert(fc.property(fc.nat(), (n) => n < 7), ${settings});`);

      it.each([
        ['by default', `import fc from 'fast-check'; ${failing()}`, 1],
        [
          'beside other settings',
          `import * as fc from 'fast-check'; fc.configureGlobal({ numRuns: 9 }); ${failing()}`,
          1,
        ],
        ['of its own', `import fc from 'fast-check'; ${failing('{ seed: 5 }')}`, 5],
      ])('has a fixed seed %s', async (_, code, seed) => {
        expect((await run(code)).tests[0].message).toContain(`{ seed: ${seed},`);
      });

      it.each([
        ['fc.assert(holds)', 1],
        ['holds', 0],
      ])('counts as an assertion only when it is run: %s', async (code, assertions) => {
        const { tests } = await run(`import fc from 'fast-check';
          const holds = fc.property(fc.nat(), (n) => n >= 0); ${inTest(code)}`);
        expect(tests).toMatchObject([{ status: 'passed', assertions }]);
      });
    });

    it.each([
      [
        'a mock function',
        inTest('const f = jest.fn((n) => n); f(1); expect(f).toHaveBeenCalledWith(1);'),
      ],
      [
        'fast-check, with no install',
        `import fc from 'fast-check'; ${inTest('expect(fc.check(fc.property(fc.nat(), (n) => n < 7)).counterexample).toEqual([7]);')}`,
      ],
      [
        'a spy',
        inTest("jest.spyOn(Math, 'random').mockReturnValue(4); expect(Math.random()).toBe(4);"),
      ],
      [
        'a spy on the console',
        inTest(
          "const log = jest.spyOn(console, 'log').mockImplementation(); console.log(1); expect(log).toHaveBeenCalledTimes(1);",
        ),
      ],
      [
        'a fake for fetch',
        inTest(
          "jest.spyOn(global, 'fetch').mockResolvedValue(1 as never); expect(await fetch('')).toBe(1);",
        ),
      ],
      [
        'a hoisted mock',
        `${TWO} jest.mock('../src/one', () => ({ one: () => 2 })); ${inTest('expect(two()).toBe(4);')}`,
      ],
      [
        'an automatic mock',
        `${TWO} import { one } from '../src/one'; jest.mock('../src/one'); ${inTest('jest.mocked(one).mockReturnValue(3); expect(two()).toBe(6);')}`,
      ],
      [
        'the module behind a mock',
        `jest.mock('../src/one'); ${inTest("expect(jest.requireActual('../src/one').one()).toBe(1);")}`,
      ],
      [
        'a virtual mock',
        inTest("jest.doMock('gone', () => 1, { virtual: true }); expect(require('gone')).toBe(1);"),
      ],
      [
        'modules that are reset',
        inTest(
          "const first = require('../src/one'); jest.resetModules(); expect(require('../src/one')).not.toBe(first);",
        ),
      ],
      [
        'a mock that was made before isolateModules',
        `import { one } from '../src/one'; jest.mock('../src/one'); ${inTest("jest.mocked(one).mockReturnValue(3); jest.isolateModules(() => expect(require('../src/two').two()).toBe(6));")}`,
      ],
      [
        'a mock that is made inside isolateModules',
        `jest.mock('../src/one'); ${inTest("let inner; jest.isolateModules(() => { inner = require('../src/one'); }); expect(require('../src/one')).not.toBe(inner);")}`,
      ],
      [
        'isolateModules inside itself',
        inTest(
          "expect(() => jest.isolateModules(() => jest.isolateModules(() => {}))).toThrow('nested');",
        ),
      ],
      [
        'isolateModulesAsync, which starts at once',
        inTest(
          'const work = jest.fn(); const done = jest.isolateModulesAsync(work); expect(work).toHaveBeenCalled(); await done;',
        ),
      ],
      [
        'a reset inside isolateModules',
        inTest(
          "const first = require('../src/one'); jest.isolateModules(() => jest.resetModules()); expect(require('../src/one')).not.toBe(first);",
        ),
      ],
      [
        'a reset, which clears global mocks',
        inTest(
          'const f = jest.fn(); Object.assign(global, { f }); f(); jest.resetModules(); expect(f).not.toHaveBeenCalled();',
        ),
      ],
      [
        'a factory that outlasts dontMock',
        inTest(
          "jest.doMock('../src/one', () => 1).dontMock('../src/one').doMock('../src/one'); expect(require('../src/one')).toBe(1);",
        ),
      ],
      [
        'automatic mocks that import each other',
        inTest(
          "jest.doMock('../src/ping').doMock('../src/pong'); expect(require('../src/ping').ping()).toBeUndefined();",
        ),
      ],
      [
        'the name of a module that is not there',
        inTest(
          "expect(() => jest.dontMock('./gone')).toThrow('Cannot find'); expect(() => require.resolve('./gone')).toThrow();",
        ),
      ],
      [
        'a mocked fetch, with its types',
        inTest(`jest.spyOn(global, 'fetch').mockResolvedValue(new Response('{ "n": 1 }', { status: 201, headers: new Headers({ a: 'b' }) }));
          const init: RequestInit = { method: 'POST', body: new FormData() };
          const answer = await fetch(new Request('http://localhost/', init));
          expect([answer.ok, answer.status, answer.headers.get('a'), await answer.json()]).toEqual([true, 201, 'b', { n: 1 }]);`),
      ],
      [
        'a body that is read under fake timers',
        inTest(
          "jest.useFakeTimers(); expect(await new Response('a').text()).toBe('a'); await expect(new Response('{').json()).rejects.toThrow();",
        ),
      ],
      [
        'a body that is read before the next tick',
        inTest(
          "const then = jest.fn(); Promise.resolve(new Response('1')).then((it) => it.json()).then(then); await new Promise(process.nextTick); expect(then).toHaveBeenCalledWith(1);",
        ),
      ],
      [
        'a spy on console.log, which sees a table and no group',
        inTest(
          "const log = jest.spyOn(console, 'log').mockImplementation(); console.group('a'); console.count(); console.table([1]); expect(log).toHaveBeenCalledTimes(1);",
        ),
      ],
      [
        'variables of the environment',
        inTest(
          "Object.assign(process.env, { N: 1 }); expect([process.env.N, process.env.JEST_WORKER_ID]).toEqual(['1', expect.any(String)]);",
        ),
      ],
      [
        "a timer's tick before its promises",
        inTest(
          "const seen: string[] = []; await new Promise((end) => setTimeout(() => { Promise.resolve().then(() => end(seen.push('promise'))); process.nextTick(() => seen.push('tick')); })); expect(seen).toEqual(['tick', 'promise']);",
        ),
      ],
      [
        '@jest/globals',
        `import { expect, it, jest } from '@jest/globals'; ${TWO} jest.mock('../src/one', () => ({ one: () => 2 })); ${inTest('expect(two()).toBe(4);')}`,
      ],
      ['JSON', `import data from '../src/data.json'; ${inTest('expect(data.size).toBe(3);')}`],
      ['a dynamic import', inTest("expect((await import('../src/one.js')).one()).toBe(1);")],
      [
        'fake timers',
        inTest(
          'jest.useFakeTimers({ now: 5 }); const f = jest.fn(); setTimeout(f, 9000); jest.advanceTimersByTime(9000); expect([f.mock.calls.length, Date.now(), performance.now()]).toEqual([1, 9005, 9000]);',
        ),
      ],
      [
        'fake timers that await',
        inTest(
          'jest.useFakeTimers(); const slept = new Promise((end) => setTimeout(end, 9000, 1)); await jest.runAllTimersAsync(); expect(await slept).toBe(1);',
        ),
      ],
      [
        'real timers',
        inTest(
          'const seen: number[] = []; const gone: NodeJS.Timeout = setTimeout(() => seen.push(0)); clearTimeout(gone); setTimeout(() => seen.push(2), 2); process.nextTick(() => seen.push(1)); await new Promise((end) => setTimeout(end, 20)); expect(seen).toEqual([1, 2]);',
        ),
      ],
      ['done', "it('a', (done) => { setImmediate(done); });"],
      [
        'hooks',
        `let n = 0; beforeAll(async () => { n = 1; }); beforeEach(() => { n *= 2; }); ${inTest('expect(n).toBe(2);')}`,
      ],
      [
        'a rejection that a later test awaits',
        "const no = Promise.reject(1); it('a', () => {}); it('b', () => expect(no).rejects.toBe(1));",
      ],
      [
        'a timer that waits for the quick tests',
        "let n = 0; it('a', () => { setImmediate(() => n++); }); it.each([1, 2, 3])('b', () => expect(n).toBe(0));",
      ],
      [
        'a random id',
        inTest('expect(crypto.randomUUID()).toMatch(/^[\\da-f-]{14}4[\\da-f-]{21}$/);'),
      ],
      [
        'a fine clock',
        inTest(
          'expect(process.hrtime(process.hrtime())[0]).toBeLessThan(30); expect(process.hrtime.bigint()).toBeGreaterThan(0);',
        ),
      ],
      [
        'what Node and browsers share',
        inTest(
          "expect([new URL('a:b').protocol, structuredClone([1]), btoa('a'), process.env.NODE_ENV]).toEqual(['a:', [1], 'YQ==', 'test']);",
        ),
      ],
    ])('runs %s', async (_, code) => {
      const { light, problems, warnings, tests } = await run(code);
      const said = [...problems, ...warnings, ...tests].map(({ message }) => message).join('');
      expect([light, said]).toEqual(['green', '']);
    });

    it('takes a mock from __mocks__', async () => {
      const test = `${TWO} jest.mock('../src/one'); ${inTest('expect(two()).toBe(8);')}`;
      const mock = { 'src/__mocks__/one.ts': 'export const one = () => 4;' };
      expect((await runAll({ ...SOURCE, ...mock, 'test/a.test.ts': test })).light).toBe('green');
    });

    it('names the rows of a table, and gives the lines of tests and failures', async () => {
      const { tests } = await run(`type Lost = 'in the transpiled file';
        it.each([[1, 'a'], [2, 'b']])('%i is %p', (n) => {
          expect(n).toBe(1);
        });
        describe.each([{ n: 1 }])('$n', () => { it.todo('later'); });
        it('throws', () => require('../src/two').two.call(jest.spyOn(require('../src/one'), 'one').mockReturnValue(1n as never).mockReturnValueOnce(1)));`);
      expect(tests).toMatchObject([
        { name: '1 is "a"', line: 2, status: 'passed', assertions: 1 },
        { name: '2 is "b"', line: 2, status: 'failed', failedAt: { line: 3 } },
        { name: '1 later', line: 5, todo: true },
        { line: 6, kind: 'thrown', failedAt: { file: 'src/two.ts', line: 2 } },
      ]);
    });

    it.each([
      ["import * as all from '../src/one';", '(all as any).three();', 'three'],
      ["import { three } from '../src/one';", 'three();', 'three'],
      ["import { Three } from '../src/one';", 'new Three();', 'Three'],
      ['class Box {}', 'new Box().three();', 'three'],
    ])('knows what is missing after `%s`', async (start, code, subject) => {
      const { tests } = await run(start + inTest(code), { types: false });
      expect(tests).toMatchObject([{ kind: 'missing-member', subject }]);
    });

    it.each([
      ['a row of jest-each', "require('jest-each').default([[1]]).it('%i', () => {});"],
      ['a test that timed out', "it('a', () => new Promise(() => {}), 10);"],
    ])('knows the line of %s', async (_, code) => {
      expect((await run(`\n\n${code}`)).tests).toMatchObject([{ line: 3 }]);
    });

    it('runs a file that asks for the environment node', async () => {
      expect((await run(`/** @jest-environment node */\n${inTest('')}`)).light).toBe('green');
    });

    it('checks the types of fetch', async () => {
      const { problems } = await run(inTest("(await fetch('', { metod: 'GET' })).okay;"));
      expect(problems.map(({ message }) => message)).toEqual([
        expect.stringContaining('metod'),
        expect.stringContaining('okay'),
      ]);
    });

    it('knows no DOM', async () => {
      const { problems } = await run(inTest('void [window, indexedDB];'));
      expect(problems).toMatchObject([{ subject: 'window' }, { subject: 'indexedDB' }]);
    });

    it('sees a module that has come since the last run', async () => {
      const test = { 'a.test.ts': `import { n } from './new'; ${inTest('expect(n).toBe(1);')}` };
      expect((await runAll(test)).cause).toBe('compile');
      expect((await runAll({ ...test, 'new.ts': 'export const n = 1;' })).light).toBe('green');
      expect((await runAll(test)).cause).toBe('compile');
    });

    it('checks the types of an entry that no test imports', async () => {
      const files = { 'a.test.ts': inTest(''), 'src/main.ts': "export const n: number = '';" };
      expect((await runAll(files)).light).toBe('green');
      expect((await runAll(files, { entries: ['src/main.ts'] })).cause).toBe('compile');
    });
  });
}
