import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, kata, kataJson, startKata } from '../support/commands';
import { folder, read, root, write } from '../support/folders';

const finished = read(root, 'steps/14-injected-rules/2-green/src/fizz-buzz.ts');
const expecting = (n) => `it('is one', () => expect(1).toBe(${n}));`;

it('runs a step and exits 0', () => {
  expect(kataJson(['test', '7'])).toMatchObject({
    status: 0,
    light: 'green',
    cause: null,
    passed: 5,
    failed: 0,
    skipped: 0,
    problems: [],
  });
});

it("shows a red phase's failure with nothing of Jest's insides, and says that it is meant", () => {
  const { status, stdout } = kata(['test', 'steps/07-three-is-fizz/1-red'], root);
  expect(stdout).toContain(
    'Expected: "Fizz"\n  Received: "3"\n  at steps/07-three-is-fizz/1-red/test/fizz-buzz.test.ts:27',
  );
  expect(stdout).toContain('meant to be red');
  expect(stdout).not.toMatch(/node_modules|run-\d/);
  expect(status).toBe(1);
});

it("runs a step's tests on another source", () => {
  expect(kataJson(['test', '7', '--source', '6'])).toMatchObject({
    status: 1,
    light: 'red',
    failed: 1,
  });
  for (const path of ['src/fizz-buzz.ts', 'fizz-buzz.ts']) {
    expect(kataJson(['test', '14', '--source', folder({ [path]: finished })]).light).toBe('green');
  }
});

it("prints a user's escape codes as text", () => {
  const { stdout } = kata([
    'test',
    folder({
      'a.test.js':
        "it('\\x1b[2J', () => { console.log('\\x1b]0;x\\x07'); throw new Error('\\x1b[H'); });",
    }),
  ]);
  expect(stdout).not.toContain('\x1b');
  expect(stdout).toContain('\\u001b[2J');
});

it.each([
  [['test', '77'], 'no step "77"'],
  [['test', 'no/such'], 'no step, file or folder "no/such"'],
  [['test'], 'missing required argument'],
  [['test', '7', '--timeout', 'soon'], 'Expected a number'],
  [['list', '--kata', 'golf'], 'no kata "golf"'],
  [['check'], 'Run `kata start`'],
  [['tset'], 'Did you mean test?'],
])('exits 2 for %j, with the cause on standard error', (args, cause) => {
  expect(kata(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

it.each([[[]], [['--poll']]])(
  'prints a line of JSON for each save, by rename too, with --watch %j',
  async (flags) => {
    const dir = folder({ 'a.test.ts': expecting(1) });
    const watch = startKata(['test', dir, '--watch', '--json', '--timeout', '600', ...flags]);
    const lights = () =>
      watch.stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).light);
    try {
      await eventually(() => expect(lights()).toEqual(['green']));
      write(dir, {
        'a.test.ts':
          "require('fs').writeFileSync(" +
          JSON.stringify(join(dir, '.began')) +
          ", ''); while (true);",
      });
      await eventually(() => expect(readdirSync(dir)).toContain('.began'));
      write(dir, { '.draft': expecting(2) });
      renameSync(join(dir, '.draft'), join(dir, 'a.test.ts'));
      await eventually(() => expect(lights()).toEqual(['green', 'red']));
    } finally {
      watch.child.kill();
    }
  },
);

it('takes a flat folder as the source, also inside another project', () => {
  const dir = folder({
    'package.json': {},
    'mine/src/a.ts': 'export const a = 0;',
    'mine/test/a.test.ts': "import { a } from '../src/a'; it('is 1', () => expect(a).toBe(1));",
    'theirs/a.ts': 'export const a = 1;',
  });
  expect(kataJson(['test', './mine', '--source', './theirs'], dir).light).toBe('green');
});
