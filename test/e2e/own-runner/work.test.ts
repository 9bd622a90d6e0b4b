import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { commit, eventually, git, kata, kataJson, startKata } from '../../support/commands';
import { read, write } from '../../support/folders';
import { ownProject, plainVitest, swcJest } from '../../support/own-projects';

const RUNNERS = [
  ['vitest', plainVitest, "import { expect, it } from 'vitest';\n"],
  ['jest', swcJest, ''],
] as const;

describe.each(RUNNERS)('on its own %s', (runner, project, imports) => {
  const ADD = project.files['src/add.ts'];
  const testOf = (name, body) =>
    `${imports}import { ${name} } from './${name}';\nit('${name} works', () => {\n  ${body};\n});\n`;
  const withHalf = {
    'src/half.ts': 'export const half = (n: number) => n / 2;\n',
    'src/half.test.ts': testOf('half', 'expect(half(0)).toBe(0)'),
  };
  const many = Object.fromEntries(
    Array.from({ length: 21 }, (_, n) => [
      `src/old-${n}.test.ts`,
      `${imports}it('is old', () => expect(1).toBe(1));`,
    ]),
  );

  it('coaches a cycle in an adopted project, and leaves git status clean', () => {
    const dir = ownProject(project);
    expect(kata(['start', '--adopt'], dir).stdout).toMatch(
      /Your (Vitest|Jest) [\d.]+ ran the tests/,
    );
    expect(git(dir, 'status', '--porcelain')).toBe('');

    write(dir, { 'src/half.test.ts': withHalf['src/half.test.ts'] });
    const missing = kataJson(['check'], dir);
    expect(missing).toMatchObject({ action: 'make-pass', verdict: { light: 'amber', runner } });
    expect(missing.advice).toEqual([]);

    write(dir, withHalf);
    expect(kataJson(['check'], dir)).toMatchObject({
      action: 'refactor',
      verdict: { light: 'green', passed: 3 },
    });
  });

  it('takes back a failing change under tcr', () => {
    const dir = ownProject(project);
    kata(['start', '--adopt', '--with', 'tcr'], dir);
    write(dir, { 'src/add.ts': ADD.replace('a + b', 'a - b') });
    kata(['check'], dir);
    expect(read(dir, 'src/add.ts')).toBe(ADD);
  });

  it.each(['toMatchSnapshot', 'toMatchInlineSnapshot'])(
    'writes no snapshot for %s until it is approved',
    (matcher) => {
      const dir = ownProject(project, {
        'src/add.test.ts': testOf('add', `expect(add(2, 3)).${matcher}()`),
      });
      const { warnings } = kataJson(['test', '.'], dir);
      expect(warnings).toMatchObject([
        { message: expect.stringContaining('1 new snapshot would') },
      ]);
      kata(['start', '--adopt'], dir);
      expect(git(dir, 'status', '--porcelain')).toBe('');

      expect(kataJson(['check', '--approve'], dir).verdict.warnings).toEqual([]);
      write(dir, { 'src/add.ts': ADD.replace('a + b', 'a - b') });
      expect(kataJson(['test', '.'], dir)).toMatchObject({ light: 'red', warnings: [] });
    },
  );

  it('keeps what a test writes out of the project', () => {
    const writing = "import { writeFileSync } from 'node:fs';\nwriteFileSync('out.txt', '');\n";
    const dir = ownProject(project, { 'src/add.ts': writing + ADD });
    expect(kataJson(['test', '.'], dir).light).toBe('green');
    expect(existsSync(join(dir, 'out.txt'))).toBe(false);
  });

  it('stops a loop', () => {
    const dir = ownProject(project, { 'src/add.ts': ADD.replace('return', 'for (;;);\n  return') });
    expect(kataJson(['test', '.', '--timeout', '2'], dir)).toMatchObject({
      light: 'amber',
      cause: 'timeout',
      runner,
    });
  });

  it('reviews each commit with its light, and says first that it runs the code', () => {
    const dir = ownProject(project);
    commit(dir, { ...withHalf, 'src/half.ts': 'export const half = () => 1;\n' }, 60);
    commit(dir, withHalf, 120);
    const { stdout, stderr } = kata(['review', '.', '--json'], dir);
    expect(stderr).toMatch(/^kata: this runs the tests of 3 commits/);
    expect(JSON.parse(stdout)).toMatchObject({
      runner,
      runs: [{ light: 'green' }, { light: 'red' }, { light: 'green' }],
    });
  });

  it.each([
    ['src/half.test.ts', ['src/half.test.ts']],
    ['src/half.ts', ['src/half.test.ts']],
    ['src', ['src/add.test.ts', 'src/half.test.ts']],
  ])('tests the part %s', (target, files) => {
    const { tests } = kataJson(['test', target], ownProject(project, withHalf));
    expect([...new Set(tests.map(({ file }) => file))]).toEqual(files);
  });

  it('mutates one file, or the lines that have changed since a commit', () => {
    const dir = ownProject(project, withHalf);
    const places = ({ caught, survived }) => [
      ...new Set([...caught, ...survived].map(({ file, line }) => `${file}:${line}`)),
    ];
    const ofFile = kataJson(['mutate', 'src/half.ts'], dir);
    expect(places(ofFile)).toEqual(['src/half.ts:1']);
    expect(ofFile).toMatchObject({
      runner,
      survived: expect.arrayContaining([expect.objectContaining({ replacement: 'n * 2' })]),
    });

    write(dir, { 'src/add.ts': ADD.replace('return', 'if (a > 99) return 0;\n  return') });
    expect(places(kataJson(['mutate', '--since', 'main'], dir))).toEqual(['src/add.ts:2']);
    expect(git(dir, 'status', '--porcelain')).toBe('M src/add.ts');
  });

  it('watches a large project by the tests that a change touches, and says so', async () => {
    const dir = ownProject(project, many);
    const watch = startKata(['test', '.', '--watch'], dir);
    try {
      await eventually(() => expect(watch.stdout).toMatch(/GREEN +23 passed/));
      write(dir, { 'src/add.ts': ADD.replace('a + b', 'a - b') });
      await eventually(() =>
        expect(watch.stdout).toMatch(/1 of 22 test files: those that your change touches\.\nRED/),
      );
      watch.stdout = '';
      write(dir, { 'src/add.ts': ADD });
      await eventually(() => expect(watch.stdout).toMatch(/1 of 22 test files.*\nGREEN/));
    } finally {
      watch.child.kill();
      await watch.ended;
    }
  });
});

it('approves a snapshot, and nothing else that a test has written', () => {
  const test = `import { writeFileSync } from 'node:fs';
it('writes', () => { writeFileSync('data.txt', 'theirs'); expect(1).toMatchSnapshot(); });`;
  const dir = ownProject(swcJest, { 'src/add.test.ts': test, 'data.txt': 'mine' });
  kata(['start', '--adopt'], dir);
  kata(['check', '--approve'], dir);
  expect(git(dir, 'status', '--porcelain')).toBe('?? src/__snapshots__/');
});

it('remembers the tests and the list of a large project while it runs only some', () => {
  const modules = Array.from({ length: 21 }, (_, n) => [
    [`src/m${n}.ts`, `export const n = ${n};`],
    [
      `src/m${n}.test.ts`,
      `import { n } from './m${n}'; it('is ${n}', () => expect(n).toBe(${n}));`,
    ],
  ]);
  const dir = ownProject(swcJest, {
    ...Object.fromEntries(modules.flat()),
    'src/list.test.ts': "it.todo('later');",
  });
  kata(['start', '--adopt'], dir);
  write(dir, { 'src/m1.ts': 'export const n = 2 - 1;' });
  expect(kataJson(['check'], dir)).toMatchObject({
    verdict: { part: { tests: ['src/m1.test.ts'] } },
    todo: ['later'],
  });

  write(dir, { 'src/m2.ts': 'export const n = 0;', 'src/m3.ts': 'export const n = 0;' });
  expect(kataJson(['check'], dir).advice.map(({ code }) => code)).toEqual(['broke-refactoring']);
});

it.each(['.git', '.'])('reviews a branch of an adopted project, named as %s', (name) => {
  const dir = ownProject(swcJest);
  kata(['start', '--adopt'], dir);
  git(dir, 'switch', '--create', 'change');
  write(dir, { 'src/add.ts': 'export const add = () => 0;' });
  git(dir, 'commit', '--all', '--message=break');
  const { runs } = kataJson(['review', name, '--range', 'main..HEAD'], dir);
  expect(runs).toMatchObject([{ light: 'red', subject: 'break' }]);
});

it('does not take the green of one part for a green of the whole', () => {
  const dir = ownProject(swcJest, { 'other/a.test.ts': "it('fails', () => expect(1).toBe(2));" });
  expect(kataJson(['start', 'src', '--adopt'], dir).verdict.light).toBe('green');
  expect(kataJson(['start', '.'], dir)).toMatchObject({
    verdict: { light: 'red' },
    moves: expect.not.arrayContaining(['revert']),
  });
});

it("advises on a new skip, and not on the team's own", () => {
  const skipping = (name) => ({ [`src/${name}.test.ts`]: `it.skip('${name}', () => {});` });
  const dir = ownProject(swcJest, skipping('old'));
  expect(kataJson(['start', '--adopt'], dir).advice).toEqual([]);
  write(dir, skipping('new'));
  expect(kataJson(['check'], dir).advice).toMatchObject([
    { message: expect.stringContaining('hiding "new".') },
  ]);
});

it('reviews a history that began with another runner', () => {
  const dir = ownProject(swcJest, { 'package.json': { scripts: { test: 'mocha' } } });
  commit(dir, swcJest.files, 60);
  expect(kataJson(['review', '.'], dir).runs).toMatchObject([
    { light: 'amber' },
    { light: 'green' },
  ]);
});

it('tests one file of 10,000', () => {
  const modules = Array.from({ length: 10_000 }, (_, n) => [
    `src/${n % 100}/m${n}.ts`,
    `export const n = ${n};`,
  ]);
  const dir = ownProject(plainVitest);
  write(dir, Object.fromEntries(modules));
  expect(kataJson(['test', 'src/add.ts'], dir)).toMatchObject({ light: 'green', passed: 2 });
});

it("shows the light of a test marked with Vitest's it.fails apart", () => {
  const dir = ownProject(plainVitest, {
    'src/half.ts': 'export const half = (n: number) => n / 2;\n',
    'src/half.test.ts': `import { expect, it } from 'vitest';
      import { half } from './half';
      it.fails('rounds down', () => expect(half(9)).toBe(4));`,
  });
  kata(['start', '--adopt'], dir);
  expect(kataJson(['check'], dir)).toMatchObject({
    verdict: { light: 'green', outerLight: 'red' },
    advice: [],
  });
  write(dir, { 'src/half.ts': 'export const half = (n: number) => n >> 1;\n' });
  expect(kataJson(['check'], dir).due).toBe('Take the mark off');
});
