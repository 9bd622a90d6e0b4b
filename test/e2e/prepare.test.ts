// What an install does to a clone. The packages are borrowed, so nothing here needs the registry.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { workbookRepository } from '../support/clone';
import { environment, git } from '../support/commands';
import { folder, read, root, write } from '../support/folders';

const dir = workbookRepository();
symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');

function script(name, env = {}, cwd = dir) {
  return spawnSync(process.execPath, [`scripts/${name}.js`], {
    cwd,
    env: environment({ HUSKY: '1', HOME: folder(), XDG_CONFIG_HOME: '', ...env }),
    encoding: 'utf8',
  });
}

it('does nothing under npx', () => {
  expect(script('prepare', { npm_command: 'exec' })).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(join(dir, 'dist'))).toBe(false);
});

it.each([{ npm_config_global: 'true' }, { npm_config_location: 'global' }])(
  'refuses to be linked from the cache of npm, with %j',
  (env) => {
    const clone = workbookRepository();
    expect(script('prepare', { ...env, npm_config_cache: dirname(clone) }, clone)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm pack git+URL'),
    });
  },
);

describe('the pre-commit hook', () => {
  const hooksPath = () => git(dir, 'config', '--local', '--default=', '--get', 'core.hooksPath');

  afterEach(() => {
    if (hooksPath()) git(dir, 'config', '--unset', 'core.hooksPath');
    rmSync(join(dir, '.git/hooks/pre-push'), { force: true });
  });

  it('is set up in a clone that has no hooks', () => {
    script('prepare');
    expect(hooksPath()).toBe('.husky/_');
  });

  it("gives way to the clone's own hooksPath", () => {
    git(dir, 'config', 'core.hooksPath', 'mine');
    expect(script('prepare').stderr).toContain('`npx husky`');
    expect(hooksPath()).toBe('mine');
  });

  it('gives way to a global hooksPath', () => {
    script('prepare', { HOME: folder({ '.gitconfig': '[core]\nhooksPath=mine\n' }) });
    expect(hooksPath()).toBe('');
  });

  it('gives way to a hook in .git/hooks', () => {
    write(dir, { '.git/hooks/pre-push': '#!/bin/sh\n' });
    script('prepare');
    expect(hooksPath()).toBe('');
  });
});

it('builds again after `rm -r dist/*`, which leaves hidden files', () => {
  script('ready');
  rmSync(join(dir, 'dist/cli'), { recursive: true });
  script('ready');
  expect(existsSync(join(dir, 'dist/cli/main.js'))).toBe(true);
});

describe('`npm start` after a pull', () => {
  beforeEach(() => script('start'));

  it('does nothing when nothing came', () => {
    expect(script('start')).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    ['steps/07-three-is-fizz/README.md', 'its first word', 'a brand-new word'],
    ['src/authoring/node/tag-project.ts', 'one step of a kata', 'a step of the kata'],
  ])('moves the tags when %s changed', (file, from, to) => {
    write(dir, { [file]: read(dir, file).replace(from, to) });
    script('ready');
    script('start');
    expect(git(dir, 'show', 'step-07:README.md')).toContain(to);
  });
});
