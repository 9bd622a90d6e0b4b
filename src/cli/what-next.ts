// What `kata list` suggests: the home page's choice, as a command that runs as it is printed.
import { whatNext } from '../workspace/standing/next-kata';
import { newestAttempt } from '../workspace/node/attempts';
import type { Surveyed } from '../workspace/node/survey';
import { isWorkspace } from '../workspace/node/workspace';
import { naming, quote } from './naming';

export interface Listed {
  title: string;
  /** What to give --kata. */
  typed: string;
  /** Its workspaces, the one last used last. */
  progress: Surveyed[];
}

export interface Next {
  say: string;
  command: string;
}

/** `given` is the folder that --workspace named. */
export function suggest(katas: Listed[], given?: string): Next {
  const standings = katas.map((kata) => {
    // An attempt that was given up for a new one is not offered.
    const latest = kata.progress.findLast(({ workspace: dir }) => newestAttempt(dir) === dir);
    const progress = latest && { format: 1 as const, ...latest };
    return { ...kata, start: `Start ${kata.title}`, progress };
  });
  const { kata, label } = whatNext(standings);
  const { progress } = kata;
  const words = progress
    ? [...(progress.finished ? again(progress) : []), ...naming(progress.workspace)]
    : ['--kata', quote(kata.typed), ...(given && !isWorkspace(given) ? naming(given) : [])];
  return { say: label, command: ['kata start', ...words].join(' ') };
}

function again({ open }: Surveyed): string[] {
  return open ? ['--again', '--open'] : ['--again'];
}
