import { execFileSync } from 'node:child_process';

/** The resident size of all that a process has started. */
export function megabytesUnder(top) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const under = (pid) =>
    rows
      .filter(([, parent]) => parent === pid)
      .reduce((sum, [child, , rss]) => sum + rss + under(child), 0);
  return under(top) / 1024;
}
