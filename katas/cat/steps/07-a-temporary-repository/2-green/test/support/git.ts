import { execFileSync } from 'node:child_process';

const SETTINGS = [
  'user.name=Test',
  'user.email=test@example.invalid',
  // Housekeeping in the background could still be writing when the folder is removed.
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

/** Runs git in a folder, and throws if it fails. It works the same on everyone's machine. */
export function git(dir: string, ...args: string[]): void {
  hideOwnSetUp(dir);
  execFileSync('git', [...SETTINGS, ...args], { cwd: dir, env: process.env, stdio: 'pipe' });
}

/**
 * Hides your git config, with its signing and hooks, and variables such as GIT_DIR, which would
 * point git at a real repository. Jest gives each test file its own copy of process.env, so the
 * change reaches the code under test and goes no further.
 */
function hideOwnSetUp(home: string): void {
  for (const name of Object.keys(process.env).filter((name) => /^GIT_/i.test(name))) {
    delete process.env[name];
  }
  Object.assign(process.env, {
    HOME: home,
    XDG_CONFIG_HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TEMPLATE_DIR: '',
  });
}
