import type { Files } from '../../common/files';
import { allFiles } from '../../runner/project';
import { recallRuns } from '../recall';
import type { RunHistory } from '../run';
import { letSignalsIn } from '../../node/processes';
import type { DiskHistory } from '../../workspace/node/disk-history';
import { checkLength, CommitReader } from './commit-reader';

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
