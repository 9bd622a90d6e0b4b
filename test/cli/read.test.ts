import { spawnSync } from 'node:child_process';
import { bin, kata, kataJson } from '../support/commands';
import { folder, root } from '../support/folders';

it('lists the katas in order, and the steps', () => {
  const { katas, steps } = kataJson(['list']);
  expect(katas).toEqual([
    'fizzbuzz',
    'wallet',
    'string-calculator',
    'bowling',
    'overdue-notices',
    'bank-statement',
    'car-park',
    'roman-numerals',
    'fizzbuzz-variations',
    'fizzbuzz-cli',
    'legacy-stats',
    'cat',
  ]);
  expect(steps[6]).toEqual({
    number: 7,
    name: '07-three-is-fizz',
    title: 'Three is Fizz',
    phases: ['1-red', '2-green', '3-refactor'],
  });
});

it('shows the katas as a path, with the side trips apart', () => {
  expect(kata(['list']).stdout).toMatch(
    /^The path.*\n +1 +fizzbuzz [^]* 8 +roman-numerals .*\n\nSide trips.*\n +fizzbuzz-variations /,
  );
});

it('groups the commands by who uses them', () => {
  expect(kata(['--help']).stdout).toMatch(
    /For learners:\n {2}start[^]*For teachers:\n {2}book[^]*For authors of katas:\n {2}new/,
  );
});

it('renders a lesson without its Markdown, within 80 columns', () => {
  const { stdout } = kata(['show', '5']);
  expect(stdout).toContain('Your task\n---------');
  expect(stdout).toContain('• KISS');
  expect(stdout).not.toMatch(/```|\*\*|.{81}/);
});

it('shows what changed, phase by phase or between steps', () => {
  const files = (args) =>
    kataJson(['diff', ...args]).changes.map((change) => change.files.map(({ file }) => file));
  expect(files(['7'])).toEqual([
    ['test/fizz-buzz.test.ts'],
    ['src/fizz-buzz.ts'],
    ['src/fizz-buzz.ts'],
  ]);
  expect(files(['6', '7'])).toEqual([['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts']]);
  expect(kata(['diff', '7:red']).stdout).toContain("+  it('says Fizz for 3'");
});

it('uses colour only when it is wanted', () => {
  expect(kata(['diff', '7'], root, { FORCE_COLOR: '1' }).stdout).toContain('\x1b[32m');
  expect(kata(['diff', '7'], root, { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain(
    '\x1b',
  );
});

it('writes commands with npx for whoever came through npm', () => {
  expect(kata(['check'], folder(), { npm_command: 'exec' }).stderr).toContain(
    'Run `npx kata start`',
  );
});

it('gives too old a Node one line', () => {
  const dir = folder({
    'old.js': "Object.defineProperty(process.versions, 'node', { value: '18.20.0' });",
  });
  const { status, stderr } = spawnSync(process.execPath, ['-r', './old.js', bin, 'list'], {
    cwd: dir,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/^Node 18.20.0 is too old.*\n$/);
  expect(status).toBe(2);
});

it('gives a missing git one line, and makes nothing', () => {
  const dir = folder();
  expect(kata(['start'], dir, { PATH: dir, Path: dir })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^kata: git is not installed.*\n$/),
  });
  expect(kata(['status'], dir).stderr).toContain('no workspace');
});

describe('doctor', () => {
  it('passes on this machine', () => {
    const { status, checks } = kataJson(['doctor']);
    expect(checks.filter(({ ok }) => ok).map(({ name }) => name)).toEqual([
      'node',
      'git',
      'install',
      'run',
      'watch',
    ]);
    expect(status).toBe(0);
  });

  it('says how to mend each failure, and exits 1', () => {
    const dir = folder();
    const gone = `${dir}/gone`;
    const { status, stdout } = kata(['doctor'], dir, {
      PATH: dir,
      Path: dir,
      TMPDIR: gone,
      TEMP: gone,
    });
    expect(stdout).toMatch(/FAILED {2}git .*\n +Install git/);
    expect(stdout).toMatch(/FAILED {2}run .*\n +Check that the temporary folder/);
    expect(status).toBe(1);
  });
});

it('writes a new kata that verifies, and never over anything', () => {
  const dir = folder();
  expect(kata(['new', 'Café Golf'], dir).stdout).toContain('kata verify --kata "./Café Golf"');
  expect(kata(['verify', '--kata', 'Café Golf'], dir)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('cafe-golf'),
  });
  expect(kata(['new', 'Café Golf'], dir).status).toBe(2);
});
