import { renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { git, kata } from '../../support/commands';
import { folder, read, write } from '../../support/folders';
import { cloneOf } from '../../support/pair';

const [SOURCE, TESTS] = ['src/né $x.ts', 'test/one.test.ts'];
const test = (value) =>
  `import { one } from '../src/né $x';\nit('is one', () => expect(one).toBe(${value}));\n`;

let dir = join(folder(), "it's mine");
const commit = (...args) => git(dir, 'commit', '--message=work', ...args);
const committed = (path) => git(dir, 'show', `HEAD:${path}`);

beforeAll(() => kata(['start', '--free', '--with', 'tcr', '--workspace', dir]));

it('formats and commits what is staged and green, and leaves other edits and the history alone', () => {
  write(dir, { [SOURCE]: 'export const one=1', [TESTS]: `${test(1)};;` });
  git(dir, 'add', '--all');
  write(dir, { [TESTS]: test(2) });
  const state = read(dir, '.kata/state.json');
  commit();
  expect([committed(SOURCE), committed(TESTS)]).toEqual(['export const one = 1;', test(1).trim()]);
  expect([read(dir, SOURCE), read(dir, TESTS)]).toEqual(['export const one = 1;\n', test(2)]);
  expect(read(dir, '.kata/state.json')).toBe(state);
});

it('refuses what is staged and red, though the files are green, after a move too', () => {
  renameSync(dir, (dir = join(dirname(dir), 'moved')));
  git(dir, 'add', '--all');
  write(dir, { [TESTS]: test(1) });
  expect(commit).toThrow(/at test.one[^]*RED[^]*--no-verify/);
  git(dir, 'add', '--all');
});

it('leaves nothing staged after the commit of one file, which keeps its line ends', () => {
  git(dir, 'config', 'core.autocrlf', 'true');
  write(dir, { [SOURCE]: 'export const one=2-1\r\n' });
  commit('--', SOURCE);
  expect(read(dir, SOURCE)).toBe('export const one = 2 - 1;\r\n');
  expect(git(dir, 'status', '--porcelain')).toBe('');
});

it('lets a commit through when the workbook is lost, until `kata start` mends that', () => {
  write(dir, { '.kata/pre-commit': null, [TESTS]: test(3) });
  commit('--all');
  kata(['start'], dir);
  expect(() => commit('--allow-empty')).toThrow('--no-verify');
});

it('puts no hook in a clone', () => {
  const clone = cloneOf(dir);
  kata(['start'], clone);
  expect(git(clone, 'commit', '--allow-empty', '--message=red')).toContain('red');
});
