// The review of this attempt, beside the learner's other attempts at the kata.
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import baseCss from '../../../assets/base.css';
import reviewCss from '../../../assets/review.css';
import { recallRuns } from '../../review/recall';
import { type Review, toReview } from '../../review/rhythm';
import { withAttempts } from '../../review/side-by-side';
import { toFiles } from '../../common/tree';
import { buttonView } from '../../html/button';
import { Html, html } from '../../html/html';
import { reviewPage, ReviewReport } from '../../review/views/page';
import type { App } from './app';
import { download } from '../../browser/download';
import { type Attempt, secondsNow } from '../../workspace/browser/attempt';
import { openDialog } from './view/dialog';
import { attemptName } from './view/more';

export async function openReview(app: App): Promise<void> {
  const review = await wholeReview(app);
  const body =
    review.runs.length === 0
      ? html`<p>There is nothing to review yet. Run a test first.</p>`
      : html`<p>${buttonView('saveReview', 'Save as a page')}</p>${new Html(renderToString(h(ReviewReport, { review })))}`;
  openDialog({ title: 'Review', body });
}

export async function saveReview(app: App): Promise<void> {
  const name = app.practice.kata?.title ?? 'free practice';
  const page = reviewPage(name, await wholeReview(app), baseCss + reviewCss);
  download('review.html', page, 'text/html');
}

async function wholeReview(app: App): Promise<Review> {
  const { attempts, practice } = app;
  const earlier = [];
  for (const record of attempts.records) {
    if (!practice.kata || !record.state.progress.kata || record.number >= practice.number) continue;
    const review = await reviewOf(await attempts.take(record.number));
    if (review.runs.length > 0) earlier.push({ name: attemptName(app, record), review });
  }
  return withAttempts(await reviewOf(practice.workspace, secondsNow()), earlier);
}

async function reviewOf({ history, state }: Attempt, now?: number): Promise<Review> {
  const entries = history.entries(state.head);
  const runs = await recallRuns(entries, async (id) => toFiles(history.tree(id)));
  return toReview({ runs, now });
}
