import { execFileSync } from 'node:child_process';

export function megabytesOf(pid) {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;
}

/** The resident size of all that a process has started. */
export function megabytesUnder(top) {
  return processesUnder(top).reduce((sum, { megabytes }) => sum + megabytes, 0);
}

/** The resident size of the process that holds a page and its workers: Chromium's largest renderer. */
export function megabytesOfPage(top) {
  const renderers = processesUnder(top).filter(({ args }) => args.includes('--type=renderer'));
  return Math.max(...renderers.map(({ megabytes }) => megabytes));
}

function processesUnder(top) {
  const rows = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,rss=,args='], {
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/));
  const under = (parent) =>
    rows
      .filter(([, ppid]) => ppid === parent)
      .flatMap(([pid, , rss, ...args]) => [{ megabytes: rss / 1024, args }, ...under(pid)]);
  return under(String(top));
}
