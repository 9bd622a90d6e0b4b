// The review of this attempt, beside the learner's other attempts at the kata.
import { toFiles } from '../../common/tree';
import { recallRuns } from '../../review/recall';
import { type Review, toReview } from '../../review/rhythm';
import { withAttempts } from '../../review/side-by-side';
import { type Attempt, secondsNow } from '../../workspace/browser/attempt';
import type { App } from './app';
import { attemptName } from './mode';

export async function wholeReview({ kata, attempts, practice }: App): Promise<Review> {
  const earlier = [];
  for (const record of attempts.records) {
    if (!practice.kata || !record.state.progress.kata || record.number >= practice.number) continue;
    const review = await reviewOf(await attempts.take(record.number));
    if (review.runs.length > 0) earlier.push({ name: attemptName(kata, record), review });
  }
  return withAttempts(await reviewOf(practice.workspace, secondsNow()), earlier);
}

async function reviewOf({ history, state }: Attempt, now?: number): Promise<Review> {
  const entries = history.entries(state.head);
  const runs = await recallRuns(entries, async (id) => toFiles(history.tree(id)));
  return toReview({ runs, now });
}
