import { textFiles } from '../../src/core/files';
import { candidatesOf, toProject } from '../../src/core/project';

const inTest = (code) => `it('a', async () => { ${code} });`;

/** How tests go wrong, and what every host makes of it. */
export function describeMishaps(host, runner) {
  const runAll = (texts, options = {}) =>
    runner.run(toProject('.', candidatesOf(textFiles(texts)), []), { seconds: 30, ...options });
  const run = (code, options = {}) => runAll({ 'test/a.test.ts': code }, options);

  describe(`after a mishap, ${host}`, () => {
    it.each([
      ['a forgotten await', 'expect(Promise.resolve(1)).resolves.toBe(2);'],
      [
        'a long chain of promises',
        'void (async () => { for (let n = 0; n < 999; n++) await n; expect(1).toBe(2); })();',
      ],
      ['a timer', 'setTimeout(() => expect(1).toBe(2), 30);'],
      [
        'a promise after a timer',
        'new Promise((end) => setTimeout(end, 30)).then(() => expect(1).toBe(2));',
      ],
      ['an immediate', 'setImmediate(() => expect(1).toBe(2));'],
    ])('fails the test that left %s to fail late', async (_, code) => {
      const { tests } = await run(`${inTest(code)}\nit('b', () => {});`);
      expect(tests).toMatchObject([
        { status: 'failed', message: expect.stringMatching(/line 1.*missing await/s) },
        { status: 'passed' },
      ]);
    });

    it('prints as Node does, up to a limit', async () => {
      const printed = await run(
        inTest("console.log('%d is', 1, { a: ['b'] }); process.stdout.write('é');"),
      );
      expect(printed).toMatchObject({ output: "1 is { a: [ 'b' ] }\né", outputCut: false });
      const flood = await run(inTest("for (let n = 0; n < 100_000; n++) console.log('flood');"));
      expect([flood.light, flood.output.length, flood.outputCut]).toEqual(['green', 65_536, true]);
    });

    it.each([
      ['(Array.prototype as any).mine = 1;', "'mine' in []"],
      ['Math.random = () => 4;', 'Math.random() === 4'],
      ['(globalThis as any).mine = 1;', "'mine' in globalThis"],
      ['delete (Math as any).sign;', '!Math.sign'],
      ['Object.freeze(Math);', 'Object.isFrozen(Math)'],
      ['Object.getPrototypeOf([].values()).mine = 1;', "'mine' in [].values()"],
      ["process.env.MINE = '1';", "'MINE' in process.env"],
      [
        "expect.extend({ toBeMine: () => ({ pass: true, message: () => '' }) });",
        "'toBeMine' in expect(1)",
      ],
      ['jest.useFakeTimers({ now: 0 });', 'Date.now() === 0'],
      ["jest.spyOn(console, 'log');", 'jest.isMockFunction(console.log)'],
    ])('keeps `%s` from the next file and the next run', async (change, isChanged) => {
      const notices = { 'b.test.ts': inTest(`expect(${isChanged}).toBe(false);`) };
      const changes = { 'a.test.ts': inTest(`${change} expect(${isChanged}).toBe(true);`) };
      expect(await runAll({ ...changes, ...notices })).toMatchObject({ light: 'green', passed: 2 });
      expect((await runAll(notices)).light).toBe('green');
    });

    it('warns of an interval that is left over, and stops it', async () => {
      const left = await run(inTest("setInterval(() => console.log('left'), 5);"));
      expect(left).toMatchObject({
        light: 'green',
        warnings: [{ message: expect.stringContaining('pending') }],
      });
      const next = await run(inTest('await new Promise((end) => setTimeout(end, 30));'));
      expect(next).toMatchObject({ light: 'green', output: '' });
    });

    it.each([
      ['a promise that never ends', 'await new Promise(() => {});'],
      ['a loop of promises', 'for (;;) await 0;'],
      ['a loop that prints', "for (;;) console.log('again');"],
    ])('stops %s, and names the test', async (_, code) => {
      expect(await run(inTest(code), { seconds: 0.3 })).toMatchObject({
        cause: 'timeout',
        problems: [{ file: 'test/a.test.ts', message: expect.stringContaining('the test "a"') }],
      });
    });

    it('is red for a function that calls itself without end', async () => {
      const { tests } = await run(inTest('const again = (): number => 1 + again(); again();'));
      expect(tests).toMatchObject([{ status: 'failed', kind: 'thrown', failedAt: { line: 1 } }]);
    });

    it('is amber for process.exit, even where it is caught', async () => {
      expect(await run(`\n${inTest('try { process.exit(1); } catch {}')}`)).toMatchObject({
        cause: 'crash',
        problems: [{ line: 2, message: expect.stringContaining('process.exit(1)') }],
      });
    });

    it('runs nothing that is past a limit', async () => {
      expect((await run(' '.repeat(1024 * 1024 + 1))).cause).toBe('limit');
    });
  });
}
