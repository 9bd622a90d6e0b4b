// The review of this attempt, beside the learner's other attempts at the kata.
import type { JSX } from 'preact';
import baseCss from '../../../../../assets/base.css';
import reviewCss from '../../../../../assets/review.css';
import { download } from '../../../../browser/download';
import { toFiles } from '../../../../common/tree';
import { recallRuns } from '../../../../review/recall';
import { type Review, toReview } from '../../../../review/rhythm';
import { withAttempts } from '../../../../review/side-by-side';
import { reviewPage, ReviewReport } from '../../../../review/views/page';
import { type Attempt, secondsNow } from '../../../../workspace/browser/attempt';
import type { App } from '../../app';
import { Dialog, openDialog } from '../../dialog';
import { attemptName } from '../../mode';

export async function openReview(app: App): Promise<void> {
  const name = app.practice.kata?.title ?? 'free practice';
  openDialog(<ReviewDialog name={name} review={await wholeReview(app)} />);
}

function ReviewDialog({ name, review }: { name: string; review: Review }): JSX.Element {
  const save = (): void =>
    download('review.html', reviewPage(name, review, baseCss + reviewCss), 'text/html');
  return (
    <Dialog title="Review">
      <p>
        <button onClick={save}>Save as a page</button>
      </p>
      <ReviewReport review={review} />
    </Dialog>
  );
}

async function wholeReview({ kata, attempts, practice }: App): Promise<Review> {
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
