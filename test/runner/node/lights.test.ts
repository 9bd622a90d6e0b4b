import { readProject } from '../../../src/runner/node/read-project';
import { folder } from '../../support/folders';
import { run, runner, runTest } from '../../support/runner';

const passing = "it('passes', () => expect(1).toBe(1));\n";

afterEach(async () => {
  expect(await runTest(passing)).toMatchObject({ light: 'green', output: '' });
});

it('is red for a function that calls itself without end, as plain Jest is', async () => {
  const verdict = await runTest(
    "const again = (): number => 1 + again();\nit('a', () => void again());",
  );
  expect(verdict).toMatchObject({
    light: 'red',
    tests: [{ kind: 'stack-overflow', failedAt: { line: 1 } }],
  });
});

it('gives a failure as the test, expected and received, and the line', async () => {
  const { light, tests } = await runTest(
    "describe('sum', () => {\n  it('adds', () => {\n    expect(2).toBe(3);\n  });\n});",
  );
  expect(light).toBe('red');
  expect(tests[0]).toMatchObject({
    name: 'sum adds',
    failedAt: { file: 'test/a.test.ts', line: 3 },
  });
  expect(tests[0].message).toBe(
    'expect(received).toBe(expected) // Object.is equality\n\nExpected: 3\nReceived: 2',
  );
});

it('points into the source for an error thrown there', async () => {
  const { tests } = await run({
    'src/f.ts': "export function f(): void {\n  throw new Error('no');\n}",
    'test/a.test.ts': "import { f } from '../src/f';\nit('calls', f);",
  });
  expect(tests[0]).toMatchObject({ message: 'Error: no', failedAt: { file: 'src/f.ts', line: 2 } });
});

it.each([
  ['a BigInt', "it('t', () => expect(1n).toBe(2n));"],
  ['a circular value', "it('t', () => { const a: any = {}; a.a = a; expect(a).toEqual({}); });"],
  ['a thrown string', "it('t', () => { throw 'no'; });"],
  ['endless recursion', "const f = (): number => f() + 1;\nit('t', () => expect(f()).toBe(1));"],
  ['a snapshot that was never written', "it('t', () => expect(1).toMatchSnapshot());"],
  ['a failing hook', `beforeEach(() => { throw new Error('no'); });\n${passing}`],
])('is red for %s', async (_, code) => {
  expect(await runTest(code)).toMatchObject({ light: 'red', failed: 1 });
});

it.each([
  ['a syntax error', 'compile', `${passing}const = 1;`, /expected/i],
  ['a type error', 'compile', `${passing}const n: number = 'one';`, /not assignable/],
  [
    'a type error beside an endless loop',
    'compile',
    "const n: number = ''; while (true);",
    /not assignable/,
  ],
  ['an error on loading', 'load', `${passing}throw new Error('too soon');`, /too soon/],
  [
    'an error after the tests',
    'load',
    `${passing}afterAll(() => { throw new Error('late'); });`,
    /late/,
  ],
  ['process.exit', 'crash', "it('leaves', () => process.exit(0));", /"leaves": process.exit\(0\)/],
  ['a kill', 'crash', "it('dies', () => void process.kill(process.pid, 'SIGKILL'));", /"dies"/],
  [
    'endless allocation',
    'crash',
    "it('grows', () => { const a = []; for (;;) a.push(new Array(1e6).fill(0.5)); });",
    /out of memory/,
  ],
  [
    'endless buffers',
    'crash',
    "it('grows', () => { const a = []; for (;;) a.push(Buffer.alloc(1e7, 1)); });",
    /out of memory/,
  ],
])('is amber for %s', async (_, cause, code, message) => {
  const verdict = await runTest(code);
  expect(verdict).toMatchObject({ light: 'amber', cause });
  expect(verdict.problems[0]).toMatchObject({
    file: 'test/a.test.ts',
    message: expect.stringMatching(message),
  });
});

it.each([
  ['an endless loop', 'while (true);'],
  ['a promise that never settles', 'await new Promise(() => {});'],
])('stops %s, and names the test', async (_, code) => {
  const verdict = await runTest(`${passing}it('spins', async () => { ${code} });`, { seconds: 1 });
  expect(verdict.cause).toBe('timeout');
  expect(verdict.problems[0].message).toContain('"spins"');
});

it.each(["console.log('again')", "process.stdout.write('again')"])(
  'cuts the output of an endless %s',
  async (code) => {
    const verdict = await runTest(`it('talks', () => { for (;;) ${code}; });`, { seconds: 1 });
    expect(verdict).toMatchObject({ cause: 'timeout', outputCut: true });
    expect(verdict.output).toHaveLength(64 * 1024);
  },
);

it.each([
  ['an empty test file', '', 0],
  ['every test skipped', "it.skip('a', () => {});\nit.todo('b');", 2],
])('is never green for %s', async (_, code, skipped) => {
  expect(await runTest(code)).toMatchObject({ light: 'amber', cause: 'no-tests', skipped });
});

it('is not green when a forgotten promise fails', async () => {
  const verdict = await runTest(
    "it('forgets', () => { expect(Promise.resolve(1)).resolves.toBe(2); });",
  );
  expect(verdict.light).not.toBe('green');
});

it.each([
  ['an open timer', 'setInterval(() => { while (true); }, 150).unref();'],
  ['an open server', "require('node:net').createServer().listen(0, '127.0.0.1');"],
  ['a patched module of Node', "require('node:fs').readFileSync = () => 'patched';"],
  ['fake timers', 'jest.useFakeTimers();'],
])('keeps %s out of the next run', async (_, code) => {
  await runTest(`${passing}afterAll(() => { ${code} });`);
  const next = `it('waits', async () => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(require('node:fs').readFileSync(__filename, 'utf8')).toContain('waits');
  });`;
  expect(await runTest(next)).toMatchObject({ light: 'green' });
});

it('names a file over 1 MB', async () => {
  const files = { 'src/big.ts': ' '.repeat(1024 * 1024 + 1), 'test/a.test.ts': passing };
  expect(await run(files)).toMatchObject({ cause: 'limit', problems: [{ file: 'src/big.ts' }] });
});

it('runs a project of 510 files', async () => {
  const files = Object.fromEntries(Array.from({ length: 509 }, (_, i) => [`src/${i}.ts`, '']));
  expect(await run({ ...files, 'test/a.test.ts': passing })).toMatchObject({ light: 'green' });
});

it('guards a test that names its environment', async () => {
  const verdict = await runTest(
    "/** @jest-environment node */\nit('leaves', () => process.exit(0));",
  );
  expect(verdict.problems[0].message).toContain('"leaves": process.exit(0)');
});

it('holds the limit after a file that could not start', async () => {
  const files = {
    'a.test.ts': `/** @jest-environment jsdom */\n${passing}`,
    'b.test.ts': 'while (true);',
  };
  expect((await run(files, { seconds: 1 })).problems[0].message).toContain('Stopped after 1 s');
});

it('does not count the wait for what is pending', async () => {
  const files = { 'a.test.ts': `${passing}setInterval(() => {}, 9);` };
  const three = { ...files, 'b.test.ts': files['a.test.ts'], 'c.test.ts': files['a.test.ts'] };
  expect(await run(three, { seconds: 2.5 })).toMatchObject({ light: 'green', passed: 3 });
});

it('ignores types when asked to', async () => {
  expect(await runTest(`${passing}const n: number = '';`, { types: false })).toMatchObject({
    light: 'green',
  });
});

it('gives up a superseded run, even an endless one', async () => {
  const controller = new AbortController();
  const endless = runner.run(readProject(folder({ 'a.test.ts': 'while (true);' })), {
    seconds: 3000,
    signal: controller.signal,
  });
  setTimeout(() => controller.abort('superseded'), 200);
  await expect(endless).rejects.toBe('superseded');
});
