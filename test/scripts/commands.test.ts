import { spawnSync } from 'node:child_process';
import { cpSync, readlinkSync, symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { linkCommands, windowsShims } from '../../scripts/link-commands.js';
import { npmCommand } from '../../scripts/npm-command.js';
import { onPosix } from '../support/commands';
import { folder, root } from '../support/folders';

describe('starting npm', () => {
  const cli = 'C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js';
  it.each([
    ['win32', cli, [process.execPath, cli, 'ci']],
    ['win32', undefined, ['cmd.exe', '/d', '/c', 'npm', 'ci']],
    ['win32', 'C:\\tools\\pnpm.cjs', ['cmd.exe', '/d', '/c', 'npm', 'ci']],
    ['linux', undefined, ['npm', 'ci']],
  ])('on %s, with npm_execpath %s', (platform, npm_execpath, expected) => {
    expect(npmCommand(['ci'], { platform, env: { npm_execpath } })).toEqual(expected);
  });
});

describe('linking the commands', () => {
  it('writes shims for Windows that hold no absolute path', () => {
    const clone = 'C:\\Users\\Zoë\\My Katas';
    const link = win32.join(clone, 'node_modules/.bin/kata');
    expect(windowsShims(link, win32.join(clone, 'bin/kata.js'), win32)).toEqual({
      [link]: '#!/bin/sh\nexec node "$(dirname "$0")/../../bin/kata.js" "$@"\n',
      [`${link}.cmd`]: '@node "%~dp0..\\..\\bin\\kata.js" %*\r\n',
    });
  });

  onPosix('replaces a link that leads nowhere', () => {
    const dir = folder({
      'package.json': { bin: { kata: 'bin/kata.js' } },
      'bin/kata.js': '',
      'node_modules/.bin/other': '',
    });
    symlinkSync('gone', join(dir, 'node_modules/.bin/kata'));
    linkCommands(dir);
    expect(readlinkSync(join(dir, 'node_modules/.bin/kata'))).toBe('../../bin/kata.js');
  });
});

describe.each(['kata', 'fizzbuzz'])('`%s` with no build', (name) => {
  it.each([
    ['a clone', { 'scripts/ready.js': '' }, '`npm run build`'],
    ['a package', {}, '--ignore-scripts=false'],
  ])('names the remedy for %s', (_, files, remedy) => {
    const dir = folder(files);
    cpSync(join(root, 'bin'), join(dir, 'bin'), { recursive: true });
    const file = join(dir, 'bin', `${name}.js`);
    expect(spawnSync(process.execPath, [file], { encoding: 'utf8' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(remedy),
    });
  });
});
