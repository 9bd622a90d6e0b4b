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
    return { status: 1, stdout: '', stderr: `cat: ${path}: no such file\n` };
  }
  return { status: 0, stdout: readFileSync(path, 'utf8'), stderr: '' };
}

function readCommitted(path: string): Outcome {
  const git = spawnSync('git', ['cat-file', 'blob', `HEAD:./${basename(path)}`], {
    cwd: dirname(path),
    env: process.env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status: 0, stdout: git.stdout, stderr: '' };
}
