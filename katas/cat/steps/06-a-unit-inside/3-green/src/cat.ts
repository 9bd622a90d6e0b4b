import { existsSync, readFileSync } from 'node:fs';

/** What the program should print, and the code that it should exit with. */
export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export function cat(args: string[]): Outcome {
  const [path] = args;
  if (!existsSync(path)) {
    return { status: 1, stdout: '', stderr: `cat: ${path}: no such file\n` };
  }
  return { status: 0, stdout: readFileSync(path, 'utf8'), stderr: '' };
}
