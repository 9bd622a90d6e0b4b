import { KataError } from '../../common/errors';
import { type NamedReview, type Review, toReview } from '../rhythm';
import type { RunHistory } from '../run';
import { withAttempts } from '../side-by-side';
import { type AttemptFolder, attemptsBefore } from '../../workspace/node/attempts';
import { DiskWorkspace } from '../../workspace/node/workspace';
import type { Files } from '../../common/files';
import { allFiles } from '../../runner/project';
import { recallRuns } from '../recall';
import { letSignalsIn } from '../../node/processes';
import type { DiskHistory } from '../../workspace/node/disk-history';
import { checkLength, CommitReader } from './commit-reader';

/** A workspace's review, beside its earlier attempts. A range is about one history alone. */
export async function reviewWorkspace(dir: string, range?: string): Promise<Review> {
  const workspace = new DiskWorkspace(dir);
  const recalled = await workspace.locked(async (): Promise<RunHistory> => {
    await workspace.load();
    return recall(workspace.history, range);
  });
  const earlier: NamedReview[] = [];
  for (const attempt of range === undefined ? attemptsBefore(dir) : [])
    earlier.push(await reviewEarlier(attempt));
  return earlier.length > 0 ? withAttempts(toReview(recalled), earlier) : toReview(recalled);
}

/** It is only read, and its clock has stopped. Damage to it must not cost this attempt its review. */
async function reviewEarlier({ dir, number }: AttemptFolder): Promise<NamedReview> {
  const workspace = new DiskWorkspace(dir);
  try {
    const { runs } = await recall(workspace.history);
    const kind = workspace.peek()?.requirements ? ', open' : '';
    return { name: `Attempt ${number}${kind}`, review: toReview({ runs }) };
  } catch (error) {
    if (!(error instanceof KataError)) throw error;
    return { name: `Attempt ${number}, unreadable`, review: toReview({ runs: [] }) };
  }
}

/** Reads a workspace's history from the disk. */
export async function recall(history: DiskHistory, range?: string): Promise<RunHistory> {
  const entries = history.entries(range);
  checkLength(entries.filter(({ event }) => event === 'check'));
  const reader = new CommitReader(history.repository);
  const filesAt = async (id: string): Promise<Files> => {
    await letSignalsIn();
    return allFiles(reader.read(id));
  };
  const runs = await recallRuns(entries, filesAt, range !== undefined);
  // A range that stops short of the newest entry is over.
  const isCurrent = entries.at(-1)?.id === history.head();
  return { runs, now: isCurrent ? Math.floor(Date.now() / 1000) : undefined };
}
