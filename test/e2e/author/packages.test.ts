import { join } from 'node:path';
import { findKata } from '../../../src/kata/node/catalogue';
import { historyOf, kataFrom, PLUS, sign, SOURCE, tests } from '../../support/author';
import { kata, kataJson } from '../../support/commands';
import { folder, read, write } from '../../support/folders';
import { smallKata } from '../../support/small-kata';

// The workbook has a package of this name too, which must not be taken for it.
const INSTALLED = {
  'node_modules/diff/index.js': "exports.word = 'plus';",
  'node_modules/@types/diff/index.d.ts': 'export const word: string;',
};
const MANIFEST = {
  dependencies: { diff: '^1.0.0' },
  devDependencies: { '@types/diff': '^1.0.0', prettier: '^3.0.0' },
};
const USING = { [SOURCE]: `import { word } from 'diff';\n\n${sign('word')[SOURCE]}` };
const COMMITS = [
  ['One is plus', { ...tests(PLUS), 'package.json': MANIFEST, '.gitignore': 'node_modules' }],
  ['green', USING],
];

let made;
beforeAll(async () => (made = await kataFrom(historyOf(COMMITS, INSTALLED))));

it('lists the packages that a history imports, and verifies with them', () => {
  expect(JSON.parse(read(made.dir, 'package.json')).dependencies).toEqual({
    diff: '^1.0.0',
    '@types/diff': '^1.0.0',
  });
  expect(made.breaches).toEqual([]);
});

it('has them in test, mutate and book', () => {
  const cwd = folder();
  expect(kataJson(['test', '1', '--coverage', '--kata', made.dir])).toMatchObject({
    light: 'green',
  });
  expect(kataJson(['mutate', '1', '--kata', made.dir])).toMatchObject({ killed: 1 });
  expect(kata(['book', '--kata', made.dir], cwd).status).toBe(0);
  expect(read(cwd, 'book/made/01-one-is-plus.html')).not.toContain('module &#39;diff&#39;');
});

it('has them, with their types, in a workspace that lies elsewhere', () => {
  const dir = join(folder(), 'mine');
  kata(['start', '--kata', made.dir, '--workspace', dir]);
  write(dir, {
    ...tests(PLUS),
    [SOURCE]: USING[SOURCE].replace('return word', 'return word.length'),
  });
  expect(kataJson(['check'], dir).verdict.problems).toMatchObject([{ code: 'TS2322' }]);
  write(dir, USING);
  expect(kataJson(['mutate'], dir)).toMatchObject({ killed: 1 });
  expect(kataJson(['next'], dir)).toMatchObject({ missing: [], finished: true });
});

it('is told by verify how much prose is left, and passes', () => {
  expect(kata(['verify', '--kata', made.dir])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Still to write: 14 places marked TODO: in 4 files.'),
  });
});

it('lists them in a tag, which comes back once they are installed', async () => {
  const into = join(folder(), 'history');
  kata(['tag', '--kata', made.dir, '--into', into]);
  expect(JSON.parse(read(into, 'package.json')).devDependencies.diff).toBe('^1.0.0');
  await expect(kataFrom(into)).rejects.toThrow('not installed');
  write(into, INSTALLED);
  expect((await kataFrom(into)).breaches).toEqual([]);
});

it('says which are not installed, and how to install them', () => {
  const dir = smallKata({
    'package.json': MANIFEST,
    [`steps/01-greet-by-name/2-green/${SOURCE}`]: USING[SOURCE],
  });
  expect(kata(['verify', '--kata', dir])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /needs @types\/diff, diff, which are not installed.*`npm install` in/s,
    ),
  });
});

it('opens a kata whose package.json lists only what its code does not import', () => {
  expect(findKata(smallKata({ 'package.json': MANIFEST })).steps).toHaveLength(2);
});
