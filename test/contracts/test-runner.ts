import { textFiles } from '../../src/common/files';
import { withProbes } from '../../src/runner/probes';
import { candidatesOf, toProject } from '../../src/runner/project';

/** What every host's runner must do. */
export function describeTestRunner(host, runner) {
  const projectOf = (texts) => toProject('.', candidatesOf(textFiles(texts)), []);
  const run = (texts, options = {}) => runner.run(projectOf(texts), { seconds: 30, ...options });
  const ONE = { 'src/one.ts': 'export const one = 1;' };
  const test = (code) => ({
    ...ONE,
    'test/a.test.ts': `import * as source from '../src/one';\nconst any: any = source;\nit('a', async () => { ${code} });`,
  });
  const file = (...lines) => ({ 'a.test.ts': lines.join('\n') });

  describe(`the runner of ${host}`, () => {
    it.each([
      ['green', 'expect(source.one).toBe(1);', { light: 'green', passed: 1, failed: 0 }],
      ['red', 'expect(source.one).toBe(2);', { light: 'red', tests: [{ name: 'a', line: 3 }] }],
      ['amber', "const n: number = '';", { cause: 'compile', problems: [{ line: 3 }] }],
    ])('gives %s', async (_, code, verdict) => {
      expect(await run(test(code))).toMatchObject(verdict);
    });

    it.each([
      ['expect(1).toBe(2);', { kind: 'assertion' }],
      ["expect('').toContain('ENOENT: a is not defined');", { kind: 'assertion' }],
      ["throw new Error('no');", { kind: 'thrown' }],
      ['any.two();', { kind: 'missing-member', subject: 'two' }],
      ['expect(() => any.two()).not.toThrow();', { kind: 'missing-member', subject: 'two' }],
      ['two();', { kind: 'undeclared-name', subject: 'two' }],
      ['await expect((async () => any.two())()).resolves.toBe(1);', { kind: 'missing-member' }],
      ["expect(() => any.two()).toThrow(new Error('no'));", { kind: 'missing-member' }],
      ["throw new Error('Discount is not defined');", { kind: 'thrown' }],
      ["throw new TypeError('callback is not a function');", { kind: 'thrown' }],
      ["throw new RangeError('Maximum call stack size exceeded');", { kind: 'thrown' }],
      ["await Promise.reject(new Error('ENOENT'));", { kind: 'thrown' }],
      ["throw 'Discount is not defined';", { kind: 'thrown' }],
      ["expect('Discount is not defined').toBe('');", { kind: 'assertion' }],
      [
        "const f = () => { throw Error('A is not defined'); };\n\nexpect(f).toThrow('B');",
        { kind: 'assertion' },
      ],
    ])('says why `%s` fails, with types ignored', async (code, failure) => {
      expect((await run(test(code), { types: false })).tests).toMatchObject([failure]);
    });

    it.each([
      ['two();', { kind: 'undeclared-name', subject: 'two' }],
      [
        "import './gone';\nimport { a } from './gone';",
        { kind: 'missing-module', subject: './gone' },
      ],
      ["import { two } from '../src/one';", { kind: 'missing-export', subject: 'two' }],
      ['({}).two();', { kind: 'missing-member', subject: 'two' }],
    ])('says why `%s` does not compile', async (code, failure) => {
      const { problems } = await run({ ...ONE, 'test/a.test.ts': code });
      expect(problems.at(-1)).toMatchObject(failure);
    });

    it('runs only the test files that are asked for', async () => {
      const { tests, source } = projectOf({ ...test(''), 'b.test.ts': 'throw 1;' });
      const verdict = await runner.run({ tests: { ...tests, only: ['test/a.test.ts'] }, source });
      expect(verdict).toMatchObject({ light: 'green', passed: 1 });
    });

    it.each([
      ['alone', {}],
      ['beside a .d.ts file', { 'src/types.d.ts': 'type Two = 2;' }],
    ])('does not load a syntax error %s, with types ignored', async (_, others) => {
      const broken = { 'src/one.ts': 'export const one = 1;\nexport const = ;' };
      expect(await run({ ...test(''), ...others, ...broken }, { types: false })).toMatchObject({
        cause: 'load',
        problems: [{ file: 'src/one.ts', line: 2, message: expect.stringMatching(/^SyntaxError/) }],
      });
    });

    it("gives a test's own title beside its full name", async () => {
      const { tests } = await run(file("describe('a sum', () => { it('adds up', () => {}); });"));
      expect(tests).toMatchObject([{ name: 'a sum adds up', title: 'adds up' }]);
    });

    describe('with a seed', () => {
      const { tests, source } = projectOf(
        file(
          'const says = (word: string) => it(word, () => console.log(word));',
          "says('a');",
          "describe('block', () => { says('b'); says('c'); });",
          "['d', 'e', 'f', 'g'].forEach(says);",
        ),
      );
      const orderWith = async (seed) => {
        const verdict = await runner.run({ tests: { ...tests, seed }, source }, { seconds: 30 });
        const listed = verdict.tests.map(({ title }) => title).join('');
        return { ran: verdict.output.replace(/\s/g, ''), listed };
      };

      it.each([
        [undefined, 'abcdefg'],
        [0, 'gfedcba'],
      ])('of %s, runs %s and lists tests as they are written', async (seed, ran) => {
        expect(await orderWith(seed)).toEqual({ ran, listed: 'abcdefg' });
      });

      it('shuffles by the seed alone', async () => {
        const [first, other, again] = [await orderWith(1), await orderWith(2), await orderWith(1)];
        expect(again).toEqual({ ran: first.ran, listed: 'abcdefg' });
        expect([...first.ran].sort().join('')).toBe('abcdefg');
        expect(['abcdefg', 'gfedcba', other.ran]).not.toContain(first.ran);
      });
    });

    it.each([undefined, 0])('says which probes each test reaches, with seed %s', async (seed) => {
      const functions = [...'abcdefg'].map((name) => `export function ${name}() { return 1; }`);
      const project = projectOf({
        'src/all.ts': [...functions, 'export const loaded = 1;'].join('\n'),
        ...file(
          "import { a, b, c, d, e, f, g } from './src/all';",
          "it('first', () => { b(); a(); a(); });",
          "describe('block', () => {",
          '  c();',
          '  beforeAll(() => void d());',
          '  afterAll(() => void e());',
          '  beforeEach(() => void f());',
          '  afterEach(() => void g());',
          "  it.skip('skipped', () => {});",
          "  it('fails', async () => { await 0; expect(a()).toBe(2); });",
          '});',
          "it('idle', () => {});",
        ),
      });
      const { source } = withProbes(project.source);
      const tests = { ...project.tests, seed };
      const verdict = await runner.run({ tests, source }, { seconds: 30, types: false });
      expect(verdict.tests.map((it) => it.reached)).toEqual([
        [0, 1],
        undefined,
        [0, 5, 6],
        undefined,
      ]);
      expect(verdict.reachedOutside).toEqual([2, 3, 4, 7]);
    });

    it('says nothing of reach when there are no probes', async () => {
      expect(JSON.stringify(await run(test('')))).not.toContain('reached');
    });

    describe('with snapshots', () => {
      const SNAP = '__snapshots__/a.test.ts.snap';
      const THROWS = "expect(() => { throw new Error('no'); })";
      const snap = (values) => ({
        [SNAP]: [
          '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n',
          ...Object.entries(values).map(
            ([name, value]) => `exports[\`${name} 1\`] = \`${value}\`;\n`,
          ),
        ].join('\n'),
      });
      const inTest = (code) => file(`it('a', async () => { ${code} });`);

      it.each([
        ['expect([1]).toMatchSnapshot();', '[\n  1,\n]'],
        ["expect('a is not defined').toMatchInlineSnapshot();", '"a is not defined"'],
        ['await expect(Promise.resolve(1)).resolves.toMatchSnapshot();', '1'],
        [`${THROWS}.toThrowErrorMatchingSnapshot();`, '"no"'],
        [`${THROWS}.toThrowErrorMatchingInlineSnapshot();`, '"no"'],
      ])('shows the new one of `%s`, and passes once it is approved', async (code, value) => {
        const { written } = await run(inTest(code), { approve: true });
        const unasked = await run(inTest(code));
        expect(unasked.written).toBeUndefined();
        expect(unasked.tests).toMatchObject([
          { kind: 'new-snapshot', message: `New snapshot:\n${value}`, failedAt: { line: 1 } },
        ]);
        expect((await run({ ...inTest(code), ...written })).light).toBe('green');
      });

      it.each([
        ['expect(2).toMatchSnapshot();', snap({ a: 2 })],
        ['expect(2).toMatchInlineSnapshot(`1`);', inTest('expect(2).toMatchInlineSnapshot(`2`);')],
      ])('shows the change in `%s`, and writes it when approved', async (code, written) => {
        const files = { ...inTest(code), ...snap({ a: 1 }) };
        expect((await run(files)).tests).toMatchObject([
          {
            kind: 'changed-snapshot',
            message: expect.stringContaining('Snapshot: 1\nReceived: 2'),
          },
        ]);
        expect((await run(files, { approve: true })).written).toEqual(written);
      });

      it.each([
        ['expect(1).toMatchSnapshot(); expect(1).toBe(2);', 'assertion'],
        ["expect(1).toMatchInlineSnapshot(`2`); throw new Error('no');", 'thrown'],
        ['expect({ a: 1 }).toMatchSnapshot({ a: expect.any(String) });', 'assertion'],
        ['expect(() => {}).toThrowErrorMatchingSnapshot();', 'assertion'],
      ])('gives the real failure of `%s`, and approves nothing', async (code, kind) => {
        expect((await run(inTest(code))).tests).toMatchObject([
          { kind, message: expect.not.stringContaining('New snapshot') },
        ]);
        expect((await run(inTest(code), { approve: true })).written).toEqual({});
      });

      it('keeps those of tests that are skipped, fail or are gone', async () => {
        const tests = file(
          "it('a', () => expect(2).toMatchSnapshot());",
          "it.skip('b', () => expect(2).toMatchSnapshot());",
          "it('c', () => { expect(2).toMatchSnapshot(); throw 1; });",
        );
        const before = { a: 1, b: 1, c: 1, d: 1 };
        const { written } = await run({ ...tests, ...snap(before) }, { approve: true });
        expect(written).toEqual(snap({ ...before, a: 2 }));
      });

      it('writes nothing where all match', async () => {
        const files = { ...inTest('expect(1).toMatchSnapshot();'), ...snap({ b: 1, a: 1 }) };
        expect((await run(files, { approve: true })).written).toEqual({});
      });
    });

    it('stops a loop, and is clean afterwards', async () => {
      expect((await run(test('for (;;);'), { seconds: 0.5 })).cause).toBe('timeout');
      expect((await run(test(''))).light).toBe('green');
    });

    it('rejects with the reason of a signal', async () => {
      await expect(run(test(''), { signal: AbortSignal.abort('newer') })).rejects.toBe('newer');
    });
  });
}
