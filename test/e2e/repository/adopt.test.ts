import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commit, git, kata, kataJson, repository } from '../../support/commands';
import { folder, root, write } from '../../support/folders';

const LEGACY = {
  'package.json': { name: 'legacy', devDependencies: { jest: '^29.0.0' } },
  'jest.config.js': "module.exports = { testMatch: ['**/*.check.js'] };",
  'app/shop.js': 'exports.price = 3;',
  'app/shop.check.js': "it('costs', () => expect(require('./shop').price).toBe(3));",
};

it('coaches a checkout by its own config, and leaves it clean', () => {
  const dir = repository();
  commit(dir, LEGACY);
  const names = readdirSync(dir);
  expect(kata(['start', '--workspace', dir]).stderr).toContain('--adopt');
  const green = { kata: null, verdict: { light: 'green', passed: 1 } };
  expect(kataJson(['start', '--adopt'], dir)).toMatchObject(green);
  expect(kataJson(['check'], dir)).toMatchObject(green);
  expect(kataJson(['test', dir])).toMatchObject(green.verdict);
  expect(readdirSync(dir).sort()).toEqual([...names, '.kata'].sort());
  expect(git(dir, 'status', '--porcelain')).toBe('');
});

it('names the folder as it is, and has commands run where `kata` is found', () => {
  const around = folder();
  write(join(around, 'old shop'), LEGACY);
  const { stdout } = kata(['start', '--adopt', '--workspace', 'old shop'], around);
  expect(stdout).toMatch(/any file in old shop\n/);
  expect(stdout.replace(/\s+/g, ' ')).toContain('Add --workspace "old shop" to each command.');
});

it('follows a kata when one is named', () => {
  const args = ['start', '--adopt', '--kata', 'fizzbuzz', '--workspace', folder(LEGACY)];
  expect(kataJson(args)).toMatchObject({ kata: 'fizzbuzz', step: 1 });
});

it.each([
  ['holds no code', ['--adopt']],
  ['is not there', ['--adopt', '--workspace', 'typo']],
  ['is the workbook itself', ['--adopt', '--workspace', root]],
  ['Leave one of them out', ['--adopt', '--again']],
  ['Unzip it', ['--workspace', 'fizzbuzz.zip']],
])('says "%s", and makes nothing', (message, args) => {
  const dir = folder();
  expect(kata(['start', ...args], dir)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(dir)).toEqual([]);
});
