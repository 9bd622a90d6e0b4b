// A step's tag, checked out in a clone that has been built and practised in.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { workbookRepository } from '../support/clone';
import { environment, git, kata } from '../support/commands';
import { folder, read, root, write } from '../support/folders';
import { ONE, smallKata } from '../support/small-kata';

const dir = workbookRepository();
const FAILING = "it('is not part of the step', () => expect(1).toBe(2));\n";
const LEFTOVERS = {
  'dist/runner/old.test.js': FAILING,
  'book/index.html': '',
  'review.html': '',
  '.kata-room/pair/test/mine.test.ts': FAILING,
  'bench/node_modules/tool/tool.test.js': FAILING,
  'workspace/test/mine.test.ts': FAILING,
  'workspace/src/globals.d.ts': 'declare const expect: number;\n',
  'workspace-free/test/mine.test.ts': FAILING,
  'my/own/test/mine.test.ts': FAILING,
};

function node(args, cwd = dir) {
  const options = { cwd, env: environment(), encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

const jestIn = (cwd) => node([require.resolve('jest/bin/jest'), '--verbose=false'], cwd);

beforeAll(() => {
  kata(['tag'], dir);
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  for (const name of ['workspace', 'my/own']) kata(['start', '--workspace', name], dir);
  write(dir, LEFTOVERS);
});

beforeEach(() => git(dir, 'checkout', 'step-07'));

it('runs the tests of the step alone, with no warning', () => {
  expect(jestIn(dir)).toEqual({
    status: 0,
    output: expect.stringMatching(
      /^( ?PASS .*\n+)?Test Suites: 1 passed, 1 total\nTests: +5 passed/,
    ),
  });
});

it.each([
  ['step-07-1-red', '1 failed, 4 passed, 5 total'],
  ['step-01-1-red', "Cannot find name 'FizzBuzz'"],
])('fails at %s for its own reason', (tag, reason) => {
  git(dir, 'checkout', tag);
  expect(jestIn(dir)).toEqual({ status: 1, output: expect.stringContaining(reason) });
});

it('shows the compiler the files of the step alone', () => {
  const { output } = node([require.resolve('typescript/bin/tsc'), '--showConfig']);
  expect(JSON.parse(output).files).toEqual(['./src/fizz-buzz.ts', './test/fizz-buzz.test.ts']);
});

it('has a clean status, and keeps all that is not its own from `git clean`', () => {
  expect(git(dir, 'status', '--porcelain')).toBe('');
  git(dir, 'clean', '-fd');
  for (const [path, text] of Object.entries(LEFTOVERS)) expect(read(dir, path)).toBe(text);
});

it('says how to get back, above the lesson', () => {
  expect(read(dir, 'README.md')).toMatch(/^> .*`git checkout main`.*\n\n# Step 07/);
});

it.each(Object.entries<string>(JSON.parse(read(root, 'package.json')).bin))(
  'stands in for the command %s, so that npx has nothing to fetch',
  (name, file) => {
    expect(JSON.parse(read(dir, 'package.json')).bin[name]).toBe(file);
    expect(git(dir, 'ls-files', '--stage', file)).toMatch(/^100755/);
    expect(node([file])).toEqual({
      status: 2,
      output: expect.stringContaining('`git checkout main`'),
    });
  },
);

it('runs the tests of a kata that keeps them in another folder', () => {
  const into = join(folder(), 'new');
  const edits = { [`${ONE}/2-green/spec/more.test.ts`]: "it('runs', () => {});\n" };
  kata(['tag', '--kata', smallKata(edits), '--into', into]);
  symlinkSync(join(root, 'node_modules'), join(into, 'node_modules'), 'junction');
  git(into, 'checkout', 'greetings-step-01');
  expect(jestIn(into).output).toContain('Test Suites: 2 passed');
});
