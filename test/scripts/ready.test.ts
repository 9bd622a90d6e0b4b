import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folder, root } from '../support/folders';

const lockOf = (versions) => ({
  packages: Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `node_modules/${name}`,
      { version, dev: name !== 'used' },
    ]),
  ),
});

it.each([
  ['everything', { used: '1', old: '1', added: '1' }, 'false true'],
  ['no development package', { used: '1' }, 'false false'],
  ['the development packages from before a pull', { used: '1', old: '1' }, 'true true'],
  ['an older development package', { used: '1', old: '0', added: '1' }, 'true true'],
])('knows whether to install, and to build the practice page, with %s', (_, installed, answer) => {
  const dir = folder({
    'package.json': { dependencies: { used: '1' }, devDependencies: { old: '1', added: '1' } },
    'package-lock.json': lockOf({ used: '1', old: '1', added: '1' }),
    'node_modules/.package-lock.json': lockOf(installed),
    ...Object.fromEntries(
      Object.keys(installed).map((name) => [`node_modules/${name}/package.json`, {}]),
    ),
  });
  for (const name of ['bin', 'scripts'])
    cpSync(join(root, name), join(dir, name), { recursive: true });
  const code =
    "const ready = require('./scripts/ready.js'); `${ready.needsInstall()} ${ready.hasDevPackages()}`";
  expect(execFileSync(process.execPath, ['-p', code], { cwd: dir, encoding: 'utf8' }).trim()).toBe(
    answer,
  );
});
