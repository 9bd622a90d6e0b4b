import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { childEnvironment } from '../../src/node/processes';
import { folder, root, write } from './folders';

export const bin = join(root, 'bin', 'kata.js');
export const onPosix = process.platform === 'win32' ? it.skip : it;

/** Empty, so that no workspace of the developer's is picked up. */
const nowhere = folder();

export function environment(extra = {}) {
  return { ...childEnvironment(), FORCE_COLOR: '', npm_command: '', ...extra };
}

/** Runs the real command to its end. */
export function kata(args, cwd = nowhere, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env: environment(env),
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

export function kataJson(args, cwd = nowhere) {
  const { status, stdout, stderr } = kata([...args, '--json'], cwd);
  if (!stdout) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}

/** Starts the real command, and collects what it prints. */
export function startKata(args, cwd = nowhere, env = {}) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: environment(env) });
  const running = {
    child,
    stdout: '',
    ended: new Promise((resolve) => child.on('close', resolve)),
  };
  child.stdout.on('data', (text) => (running.stdout += text));
  return running;
}

export function git(dir, ...args) {
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  return execFileSync('git', [...identity, ...args], {
    cwd: dir,
    env: environment(),
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

export function commit(dir, files, seconds = 0) {
  write(dir, files);
  git(dir, 'add', '--all', '--force');
  git(
    dir,
    'commit',
    '--allow-empty',
    '--message=change',
    `--date=${1_700_000_000 + seconds} +0000`,
  );
  return git(dir, 'rev-parse', 'HEAD');
}

export function repository(files = {}) {
  const dir = folder(files);
  git(dir, 'init', '--initial-branch=main');
  return dir;
}

/** Waits until an expectation holds. The deadline only ends a test that would hang. */
export async function eventually(expectation) {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await expectation();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
