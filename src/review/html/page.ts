import type { Review } from '../rhythm';
import { allAttempts, attemptRows } from '../side-by-side';
import { laneOf, longestOf, type Sitting, sittingsOf } from '../timeline';
import { type Content, html, type Html } from '../../html/html';
import { lightView } from '../../html/light';
import { page } from '../../html/page';
import { chartView, LEGEND } from './chart';
import { pauseView, runsView } from './runs';
import { adviceView, figuresView, runLink, sideBySideView } from './tables';

const IDS = 'review-run-';

/** One page that needs no other file and no script: the timeline, the figures, and each run. */
export function reviewPage(name: string, review: Review, css: string): string {
  const title = `Review of ${name}`;
  return page({ title, css, main: html`<h1>${title}</h1>${reviewView(review)}` });
}

export function reviewView(review: Review): Html {
  if (review.runs.length === 0)
    return html`<div class="review"><p>There is nothing to review yet.</p>${attemptsView(review)}</div>`;
  const sittings = sittingsOf(review);
  return html`<div class="review">
<p>Look for short, steady cycles. They go with good results more than the order of test and code does, so there is no score.</p>
<h2>Timeline</h2>
<a class="skip" href="#review-rhythm">Skip the timeline</a>
${timelineView(review, sittings)}
<h2 id="review-rhythm">Rhythm</h2>
${figuresView(review, IDS)}
${attemptsView(review)}
${surprisesView(review)}
${adviceView('Advice that came up', review.advice)}
<h2>Runs</h2>
${runsView(review, sittings, IDS)}
</div>`;
}

/** A chart for each sitting, all on one scale. */
function timelineView(review: Review, sittings: Sitting[]): Html {
  const charts = sittings.map((sitting) => {
    const lane = laneOf(review, sitting);
    const chart = chartView([{ review, lane, ids: IDS }], longestOf(sittings));
    return [pauseView(sitting), lane.bars.length > 0 && chart];
  });
  const sharesSeconds = review.runs.some(
    ({ time }, index) => time <= (review.runs[index - 1]?.time ?? -Infinity),
  );
  const sharing =
    sharesSeconds && ' A run that is dated no later than the one before shares its second.';
  return html`${charts}<p class="legend">${LEGEND} The marks at the top are the cycles. Choose a bar to open its run.${sharing}</p>`;
}

function attemptsView(review: Review): Content {
  const attempts = allAttempts(review);
  if (attempts.length === 0) return undefined;
  const { rows, seconds } = attemptRows(attempts);
  return html`<h2>Attempts</h2>${chartView(rows, seconds)}${sideBySideView('Attempt', attempts)}`;
}

function surprisesView({ surprises, runs }: Review): Content {
  const items = surprises.map(
    ({ run, predicted, light }) =>
      html`<li>${runLink(IDS, run, `Run ${run + 1}`)}: you predicted ${predicted}, and it was ${lightView(light)}<span class="why">${runs[run]!.trouble}</span></li>`,
  );
  return items.length > 0 && html`<h2>Surprises</h2><ul class="surprises">${items}</ul>`;
}
