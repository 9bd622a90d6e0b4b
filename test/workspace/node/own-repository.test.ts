import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ensureWorkspace } from '../../../src/workspace/node/create';
import { PLACE_FILE } from '../../../src/workspace/node/place-file';
import { git, onPosix, repository } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';

const make = async (dir) => (await ensureWorkspace(dir, () => undefined)).dir;

function useTemplate(dir) {
  const settings = { GIT_CONFIG_KEY_0: 'init.templateDir', GIT_CONFIG_VALUE_0: dir };
  jest.replaceProperty(process, 'env', { ...process.env, GIT_CONFIG_COUNT: '1', ...settings });
}

afterEach(() => jest.restoreAllMocks());

it('makes a repository with no commit, in which only the project and the place show', async () => {
  const dir = await make(folder());
  expect(git(dir, 'rev-list', '--all')).toBe('');
  expect(git(dir, 'ls-files', '--others', '--exclude-standard').split('\n')).toEqual([
    '.gitignore',
    PLACE_FILE,
    'jest.config.js',
    'package.json',
    'tsconfig.json',
  ]);
});

it.each(['.', 'katas/first'])("leaves the learner's repository alone, at %s", async (path) => {
  const mine = repository();
  const before = contents(mine, ['.git']);
  const dir = await make(join(mine, path));
  expect(git(dir, 'rev-parse', '--show-prefix')).toBe(path === '.' ? '' : `${path}/`);
  expect(contents(mine, ['.git'])).toEqual(before);
  expect(existsSync(join(dir, PLACE_FILE))).toBe(true);
});

it('makes no repository of an older workspace, and adds its place once its owner has', async () => {
  const dir = await make(folder());
  write(dir, { '.git': null, [PLACE_FILE]: null });
  const before = readdirSync(dir);
  expect(readdirSync(await make(dir))).toEqual(before);
  git(dir, 'init');
  expect(readdirSync(await make(dir))).toContain(PLACE_FILE);
});

it("keeps the hook of the user's template", async () => {
  useTemplate(folder({ 'hooks/pre-commit': 'mine' }));
  expect(read(await make(folder()), '.git/hooks/pre-commit')).toBe('mine');
});

onPosix('adds nothing to hooks that a template shares by a link', async () => {
  const [template, shared] = [folder(), folder()];
  symlinkSync(shared, join(template, 'hooks'));
  useTemplate(template);
  await make(folder());
  expect(readdirSync(shared)).toEqual([]);
});
