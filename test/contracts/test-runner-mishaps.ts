import { textFiles } from '../../src/common/files';
import { candidatesOf, toProject } from '../../src/runner/project';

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
      ['the body of a response', "new Response('1').json().then((n) => expect(n).toBe(2));"],
    ])('fails the test that left %s to fail late', async (_, code) => {
      const { tests } = await run(`${inTest(code)}\nit('b', () => {});`);
      expect(tests).toMatchObject([
        { status: 'failed', message: expect.stringMatching(/line 1.*missing await/s) },
        { status: 'passed' },
      ]);
    });

    it.each([
      ['logs', "console.log('late');"],
      ['logs inside a try', "try { console.table(['late']); } catch {}"],
      ['imports', "await import('./one').catch(() => {});"],
      ["uses Jest's clock", 'jest.useRealTimers();'],
    ])('fails the test that does not await a function that %s', async (_, code) => {
      const { light, tests } = await runAll({
        'one.ts': 'export {};',
        'a.test.ts': `type Lost = 'in the transpiled file';
          async function save() { await new Promise((end) => setTimeout(end, 30)); ${code} }
          ${inTest('save();')}
          it('b', () => {});`,
      });
      expect(light).toBe('red');
      expect(tests).toMatchObject([
        { status: 'failed', message: expect.stringMatching(/line 2.*missing await/s) },
        { status: 'passed' },
      ]);
    });

    it.each([
      [
        'after promises alone',
        "void (async () => { for (const n of '12345') await n; console.log(1); })();",
      ],
      [
        'to a spy',
        "jest.spyOn(console, 'log').mockImplementation(); setTimeout(() => console.log(1), 5);",
      ],
      ['to standard output', "setTimeout(() => process.stdout.write('late'), 5);"],
    ])('lets a test log %s with no await, as Jest does', async (_, code) => {
      expect(await run(inTest(code))).toMatchObject({ light: 'green', warnings: [] });
    });

    it('warns of an exit code that is left, in the file that left it', async () => {
      const verdict = await runAll({
        'a.test.ts': inTest('process.exitCode = 2; expect(process.exitCode).toBe(2);'),
        'b.test.ts': inTest('expect(process.exitCode).toBeUndefined();'),
        'c.test.ts': inTest('process.exitCode = 1; process.exitCode = 0;'),
      });
      expect(verdict).toMatchObject({
        light: 'green',
        warnings: [{ file: 'a.test.ts', message: expect.stringMatching(/process.exitCode at 2/) }],
      });
    });

    it.each([
      ['[{ a: 1, b: "x" }, { a: 2 }]', ['(index) | a | b', "0 | 1 | 'x'", '1 | 2 |']],
      ['[{ a: 1, b: 2 }], ["b"]', ['(index) | b', '0 | 2']],
      ['{ row: [1], plain: 3 }', ['(index) | 0 | Values', 'row | 1 |', 'plain | | 3']],
      ['new Set([7])', ['(iteration index) | Values', '0 | 7']],
      ['new Map([[1, { a: 2 }]])', ['(iteration index) | Key | Values', '0 | 1 | { a: 2 }']],
    ])('prints console.table(%s) as a table', async (given, rows) => {
      const { output } = await run(inTest(`console.table(${given});`));
      const cells = output.match(/(?<=^│).*(?=│$)/gm) ?? [];
      expect(cells.map((row) => row.replaceAll('│', '|').replace(/ +/g, ' ').trim())).toEqual(rows);
    });

    it.each([
      'new Map([[77, 1]]).keys()',
      'new Set([77]).values()',
      '{ inside: Promise.resolve(77) }',
      "new URLSearchParams('a=77')",
      "new Headers({ a: '77' })",
    ])('prints what `%s` holds, or says that it is unknown', async (value) => {
      expect((await run(inTest(`console.log(${value});`))).output).toMatch(/77|unknown/);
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

    it.each([
      ['performance.now = () => 7;', 'performance.now() === 7'],
      ['process.hrtime.bigint = () => 7n;', 'process.hrtime.bigint() === 7n'],
      ['Object.assign(setTimeout, { mine: 1 });', "'mine' in setTimeout"],
      ['Response.prototype.toString = () => "mine";', "String(new Response()) === 'mine'"],
    ])('keeps `%s` from the next run', async (change, isChanged) => {
      const changes = await run(inTest(`${change} expect(${isChanged}).toBe(true);`));
      const notices = await run(inTest(`expect(${isChanged}).toBe(false);`));
      expect([changes.light, notices.light]).toEqual(['green', 'green']);
    });

    it('warns of an interval that is left over, and stops it', async () => {
      const left = await run(inTest("setInterval(() => process.stdout.write('left'), 5);"));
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

    it.each(['again();', 'expect(again).not.toThrow();'])(
      'names a function that calls itself without end, in `%s`',
      async (code) => {
        const { tests } = await run(`const again = (): number => 1 + again();\n${inTest(code)}`);
        expect(tests).toMatchObject([
          {
            status: 'failed',
            kind: 'stack-overflow',
            message: expect.stringContaining('calls itself without end'),
          },
        ]);
      },
    );

    it.each([
      ['12 million small integers', 'const all = []; for (let n = 0; n < 12e6; n++) all.push(n);'],
      [
        'one word 12 million times',
        "const all = []; for (let n = 0; n < 12e6; n++) all.push('Fizz');",
      ],
      [
        'one large thing after another',
        "const last = new Map(); for (let n = 0; n < 600; n++) last.set('a', new Uint8Array(1e6));",
      ],
    ])('has room for %s', async (_, code) => {
      expect((await run(inTest(code))).light).toBe('green');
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
