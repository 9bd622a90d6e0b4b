// The commits of a workspace or a git repository. Neither is changed, and no lock is taken.
import type { Recorded } from '../../workspace/progress';
import { KataError } from '../../common/errors';
import type { SourceCommit } from '../draft';
import type { SourceHistory } from '../draft-kata';
import type { Kata } from '../../kata/kata';
import { shortPath } from '../../node/disk';
import { readLog } from '../../git/node/read-commits';
import { hasRevision, isRepository } from '../../git/node/repository';
import { installedPackages } from '../../runner/node/read-project';
import { CommitReader, MOST_COMMITS } from '../../review/node/commit-reader';
import { DiskHistory } from '../../workspace/node/disk-history';
import { kataOf } from '../../workspace/node/kata-of';
import { isWorkspace } from '../../workspace/node/workspace';
import { readTagged } from './read-tagged';

export interface Source extends SourceHistory {
  /** The kata that a workspace was for, whose settings and packages its runs need. */
  kata?: Kata;
  /** The newest package.json. */
  manifest?: Uint8Array;
}

const MOVES: Partial<Record<Recorded['event'], SourceCommit['move']>> = {
  start: 'given',
  next: 'given',
  skip: 'given',
  goto: 'goto',
};

export function readHistory(dir: string): Source {
  const history = new DiskHistory(dir);
  const entries = isWorkspace(dir) && history.head() ? history.entries() : [];
  if (entries.some(({ event }) => event === 'check')) return readSaves(dir, history, entries);

  const label = shortPath(dir);
  if (!isRepository({ dir }) || !hasRevision({ dir }, 'HEAD')) {
    throw new KataError(
      `${label} has no history: it is no workspace that was practised in, and no git repository with a commit. Nothing was written.`,
      'Give --from a folder that is one.',
    );
  }
  const log = checkLength(readLog({ dir }, 'HEAD', MOST_COMMITS + 1), label);
  const reader = new CommitReader({ dir }, installedPackages(dir));
  const commits = log.map(({ id, message }) => ({
    id,
    message,
    subject: message.split('\n')[0]!,
    project: reader.read(id),
  }));
  return { label, areSaves: false, manifest: manifestOf(commits), ...readTagged({ dir }, commits) };
}

function readSaves(dir: string, history: DiskHistory, entries: Recorded[]): Source {
  const label = shortPath(dir);
  const kata = kataOf(entries.at(-1)!.progress, dir);
  const packages = [...(kata?.packages ?? []), ...installedPackages(dir)];
  const reader = new CommitReader(history.repository, packages);
  const saves = entries.filter(
    ({ event, replaces }) => replaces || ['start', 'check', 'save'].includes(event),
  );
  const commits = checkLength(saves, label).map(
    ({ id, event, run, progress, stepNumber }): SourceCommit => ({
      id,
      subject: [run?.light ?? event, progress.step].filter(Boolean).join(': '),
      project: reader.read(id),
      move: MOVES[event],
      stepNumber,
    }),
  );
  return { label, commits, areSaves: true, store: new Map(), kata, manifest: manifestOf(commits) };
}

function manifestOf(commits: SourceCommit[]): Uint8Array | undefined {
  return commits.at(-1)?.project.source.files.get('package.json');
}

function checkLength<T>(commits: T[], label: string): T[] {
  if (commits.length <= MOST_COMMITS) return commits;
  throw new KataError(
    `${label} has more than ${MOST_COMMITS} commits, which is too many for a kata. Nothing was written.`,
    'Make a shorter history, such as with `git clone --depth 100`.',
  );
}
