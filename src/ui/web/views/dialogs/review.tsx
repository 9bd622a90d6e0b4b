import type { JSX } from 'preact';
import baseCss from '../../../../../assets/base.css';
import reviewCss from '../../../../../assets/review.css';
import { download } from '../../../../browser/download';
import type { Review } from '../../../../review/rhythm';
import { reviewPage, ReviewReport } from '../../../../review/views/page';
import type { App } from '../../app';
import { Dialog, openDialog } from '../../dialog';
import { wholeReview } from '../../review';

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
