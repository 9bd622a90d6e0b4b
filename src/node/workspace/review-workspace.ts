import { KataError } from '../../core/errors';
import { type Named, type Review, toReview } from '../../core/review/rhythm';
import type { History } from '../../core/review/run';
import { withAttempts } from '../../core/review/side-by-side';
import { recall } from '../review/recall';
import { type Attempt, attemptsBefore } from './attempts';
import { DiskWorkspace } from './workspace';

/** A workspace's review, beside its earlier attempts. A range is about one history alone. */
export async function reviewWorkspace(dir: string, range?: string): Promise<Review> {
  const workspace = new DiskWorkspace(dir);
  const history = await workspace.locked(async (): Promise<History> => {
    await workspace.load();
    return recall(workspace.journal, range);
  });
  const earlier: Named[] = [];
  for (const attempt of range === undefined ? attemptsBefore(dir) : [])
    earlier.push(await reviewEarlier(attempt));
  return earlier.length > 0 ? withAttempts(toReview(history), earlier) : toReview(history);
}

/** It is only read, and its clock has stopped. Damage to it must not cost this attempt its review. */
async function reviewEarlier({ dir, number }: Attempt): Promise<Named> {
  const workspace = new DiskWorkspace(dir);
  try {
    const { runs } = await recall(workspace.journal);
    const kind = workspace.peek()?.requirements ? ', open' : '';
    return { name: `Attempt ${number}${kind}`, review: toReview({ runs }) };
  } catch (error) {
    if (!(error instanceof KataError)) throw error;
    return { name: `Attempt ${number}, unreadable`, review: toReview({ runs: [] }) };
  }
}
