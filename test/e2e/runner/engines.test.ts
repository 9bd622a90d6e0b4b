// Where engines differ, the page must still say what Node says.
import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { describeEngines } from '../../support/engines';
import { pageRunner } from '../../support/page-runner';
import { runner } from '../../support/runner';

const SOURCE = { 'src/any.ts': 'export const any: any = {};' };
const inTest = (code) => `import { any } from './src/any';\nit('a', () =>\n${code});`;
const projectOf = (texts) => toProject('.', candidatesOf(textFiles(texts)), []);
const RAW_FRAME = /blob:|data:|kata-script|native code|__caught/;

function behavesAsNode(host) {
  const run = (code, options = {}) =>
    host.run(projectOf({ ...SOURCE, 'a.test.ts': code }), {
      seconds: 30,
      types: false,
      ...options,
    });

  it.each([
    ['expect(1).toBe(2)', 'assertion', undefined],
    ['two()', 'undeclared-name', 'two'],
    ['any.two()', 'missing-member', 'two'],
    ['any?.two()', 'missing-member', 'two'],
    ["any.two('three is not defined')", 'missing-member', 'two'],
    ['new any.Two(1)', 'missing-member', 'Two'],
    ['expect(() => two()).not.toThrow()', 'undeclared-name', 'two'],
    ['expect(() => new any.Two()).not.toThrow()', 'missing-member', 'Two'],
    ['expect(JSON.parse).not.toThrow()', 'assertion', undefined],
    ['expect(Promise.resolve(1)).resolves.toBe(2)', 'assertion', undefined],
    ['any.two.three', 'thrown', undefined],
    ['{ for (const each of any) void each; }', 'thrown', undefined],
    ['{ const [first] = any; }', 'thrown', undefined],
    ["Promise.reject(new RangeError('no'))", 'thrown', undefined],
    ["{ throw Object.freeze(Error('no')); }", 'thrown', undefined],
    ["{ throw new Error('no', { cause: new Error('why') }); }", 'thrown', undefined],
    ["atob('%')", 'thrown', undefined],
    ['{ const again = (): number => again(); again(); }', 'stack-overflow', undefined],
  ])('gives the kind and the line of `%s`, and no frames', async (code, kind, subject) => {
    const [test] = (await run(inTest(code))).tests;
    expect([test.kind, test.subject, test.failedAt]).toEqual([
      kind,
      subject,
      { file: 'a.test.ts', line: 3 },
    ]);
    expect(test.message).not.toMatch(RAW_FRAME);
  });

  it('gives the line of a mistake outside any test', async () => {
    expect((await run('\ntwo();')).problems).toMatchObject([
      { line: 2, kind: 'undeclared-name', message: 'ReferenceError: two is not defined' },
    ]);
  });

  it('says what only the engine finds wrong with a script', async () => {
    expect((await run('let a; let a;')).problems).toMatchObject([
      { file: 'a.test.ts', message: expect.stringMatching(/^SyntaxError: .*\ba\b/) },
    ]);
  });

  it('prints an error with its message, and no raw frames', async () => {
    const { output } = await run(
      inTest('{ try { two(); } catch (error) { console.log(error); } }'),
    );
    expect(output).toContain('ReferenceError: two is not defined');
    expect(output).not.toMatch(RAW_FRAME);
  });

  it.each([
    "expect(() => two()).toThrow(new ReferenceError('two is not defined'))",
    'expect(() => any.two.three).toThrow(TypeError)',
    "expect([new Error().constructor, TypeError('').constructor]).toEqual([Error, TypeError])",
    "{ class Mine extends Error { line = 1; } expect(Object.keys(new Mine())).toEqual(['line']); }",
    "{ { using spy = jest.spyOn(Math, 'random'); } expect(jest.isMockFunction(Math.random)).toBe(false); }",
    '(async () => { let n = 0; { await using it = { async [Symbol.asyncDispose]() { n++; } }; } expect(n).toBe(1); })()',
    "expect('é😀 #%'.length).toBe(6)",
  ])('passes `%s`', async (code) => {
    expect((await run(inTest(code))).tests).toMatchObject([{ status: 'passed', message: '' }]);
  });

  it('writes an inline snapshot into a call of several lines', async () => {
    const code = (snapshot) => inTest(`expect(1)\n  .toMatchInlineSnapshot(${snapshot})`);
    expect((await run(code(''), { approve: true })).written).toEqual({ 'a.test.ts': code('`1`') });
  });
}

describe('on Node', () => behavesAsNode(runner));
describeEngines((launch) => behavesAsNode(pageRunner(launch)));
