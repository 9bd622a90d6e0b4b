import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** What the program should print, and the code that it should exit with. */
export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export function cat(args: string[]): Outcome {
  return args[0] === '--committed' ? readCommitted(args[1]) : readCurrent(args[0]);
}

function readCurrent(path: string): Outcome {
  if (!existsSync(path)) {
    return failure(path, 'no such file');
  }
  return success(readFileSync(path, 'utf8'));
}

function readCommitted(path: string): Outcome {
  const git = spawnSync('git', ['cat-file', 'blob', `HEAD:./${basename(path)}`], {
    cwd: dirname(path),
    env: process.env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (git.status !== 0) {
    return failure(path, 'not committed');
  }
  return success(git.stdout);
}

function success(text: string): Outcome {
  return { status: 0, stdout: text, stderr: '' };
}

function failure(path: string, reason: string): Outcome {
  return { status: 1, stdout: '', stderr: `cat: ${path}: ${reason}\n` };
}
