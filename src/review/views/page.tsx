import type { JSX } from 'preact';
import { Main } from '../../components/landmarks';
import { LightBadge } from '../../components/light';
import { Page, renderPage } from '../../components/page';
import type { Review } from '../rhythm';
import { allAttempts, attemptRows } from '../side-by-side';
import { laneOf, longestOf, type Sitting, sittingsOf } from '../timeline';
import { Chart, LEGEND } from './chart';
import { RunLink } from './run-link';
import { Pause, RunList } from './runs';
import { AdviceList, Figures, SideBySide, TurnList } from './tables';

const IDS = 'review-run-';

/** One page that needs no other file and no script: the timeline, the figures, and each run. */
export function reviewPage(name: string, review: Review, css: string): string {
  const title = `Review of ${name}`;
  return renderPage(
    <Page title={title} css={css}>
      <Main>
        <h1>{title}</h1>
        <ReviewReport review={review} />
      </Main>
    </Page>,
  );
}

export function ReviewReport({ review }: { review: Review }): JSX.Element {
  if (review.runs.length === 0) {
    return (
      <div class="review">
        <p>There is nothing to review yet.</p>
        <Attempts review={review} />
      </div>
    );
  }
  const sittings = sittingsOf(review);
  return (
    <div class="review">
      <p>
        Look for short, steady cycles. They go with good results more than the order of test and
        code does, so there is no score.
      </p>
      <h2>Timeline</h2>
      <a class="skip" href="#review-rhythm">
        Skip the timeline
      </a>
      <Timeline review={review} sittings={sittings} />
      <h2 id="review-rhythm">Rhythm</h2>
      <Figures review={review} ids={IDS} />
      <Attempts review={review} />
      <Surprises review={review} />
      {review.turns.length > 0 && (
        <>
          <h2>Turns</h2>
          <TurnList review={review} ids={IDS} />
        </>
      )}
      <AdviceList heading="Advice that came up" advice={review.advice} />
      <h2>Runs</h2>
      <RunList review={review} sittings={sittings} ids={IDS} />
    </div>
  );
}

/** A chart for each sitting, all on one scale. */
function Timeline({ review, sittings }: { review: Review; sittings: Sitting[] }): JSX.Element {
  const charts = sittings.map((sitting) => {
    const lane = laneOf(review, sitting);
    return (
      <>
        <Pause sitting={sitting} />
        {lane.bars.length > 0 && (
          <Chart rows={[{ review, lane, ids: IDS }]} seconds={longestOf(sittings)} />
        )}
      </>
    );
  });
  const sharesSeconds = review.runs.some(
    ({ time }, index) => time <= (review.runs[index - 1]?.time ?? -Infinity),
  );
  return (
    <>
      {charts}
      <p class="legend">
        {LEGEND} The marks at the top are the cycles. Choose a bar to open its run.
        {sharesSeconds && ' A run that is dated no later than the one before shares its second.'}
      </p>
    </>
  );
}

function Attempts({ review }: { review: Review }): JSX.Element | null {
  const attempts = allAttempts(review);
  if (attempts.length === 0) return null;
  const { rows, seconds } = attemptRows(attempts);
  return (
    <>
      <h2>Attempts</h2>
      <Chart rows={rows} seconds={seconds} />
      <SideBySide heading="Attempt" rows={attempts} />
    </>
  );
}

function Surprises({ review: { surprises, runs } }: { review: Review }): JSX.Element | null {
  if (surprises.length === 0) return null;
  return (
    <>
      <h2>Surprises</h2>
      <ul class="surprises">
        {surprises.map(({ run, predicted, light }) => (
          <li>
            <RunLink ids={IDS} index={run}>
              Run {run + 1}
            </RunLink>
            : you predicted {predicted}, and it was <LightBadge light={light} />
            <span class="why">{runs[run]!.trouble}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
