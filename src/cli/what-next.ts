// What `kata list` suggests: the home page's choice, as a command that runs as it is printed.
import { whatNext } from '../workspace/next-kata';
import { newestAttempt } from '../workspace/node/attempts';
import type { WorkspaceSummary } from '../workspace/node/summaries';
import { isWorkspace } from '../workspace/node/workspace';
import { nameWorkspace, quote } from './name-workspace';

export interface ListedKata {
  title: string;
  sideTrip?: boolean;
  /** What to give --kata. */
  typed: string;
  /** Its workspaces, the one last used last. */
  progress: WorkspaceSummary[];
}

export interface NextKata {
  say: string;
  command: string;
}

/** `given` is the folder that --workspace named. */
export function suggest(katas: ListedKata[], given?: string): NextKata {
  const standings = katas.map((kata) => {
    // An attempt that was given up for a new one is not offered.
    const latest = kata.progress.findLast(({ workspace: dir }) => newestAttempt(dir) === dir);
    const progress = latest && { format: 1 as const, ...latest };
    return { ...kata, start: `Start ${kata.title}`, progress };
  });
  const { kata, label } = whatNext(standings);
  const { progress } = kata;
  const words = progress
    ? [...(progress.finished ? again(progress) : []), ...nameWorkspace(progress.workspace)]
    : ['--kata', quote(kata.typed), ...(given && !isWorkspace(given) ? nameWorkspace(given) : [])];
  return { say: label, command: ['kata start', ...words].join(' ') };
}

function again({ open }: WorkspaceSummary): string[] {
  return open ? ['--again', '--open'] : ['--again'];
}
