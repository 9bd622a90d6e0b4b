// A room's debrief, as one page that needs no other file and no script.
import type { JSX } from 'preact';
import { readStyles } from '../../../book/node/assets';
import { count } from '../../../common/text';
import { Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import { laneOf, longestOf, type Sitting } from '../../../review/timeline';
import { Chart, type ChartRow, LEGEND } from '../../../review/views/chart';
import { RunList } from '../../../review/views/runs';
import { AdviceList, Figures, SideBySide } from '../../../review/views/tables';
import type { Debrief, Pair } from './debrief';
import { describePlace, describeRoom, describeSitting } from './words';

const TITLE = 'Debrief of the room';
const MOST_ADVICE = 10;

export function debriefPage(debrief: Debrief): string {
  return renderPage(
    <Page title={TITLE} css={readStyles('base.css', 'review.css', 'debrief.css')}>
      <Main>
        <h1>{TITLE}</h1>
        <div class="review">
          <p>{describeRoom(debrief)}</p>
          {debrief.pairs.length > 0 && <RoomReport debrief={debrief} />}
        </div>
      </Main>
    </Page>,
  );
}

function RoomReport({ debrief }: { debrief: Debrief }): JSX.Element {
  const { pairs, sittings, advice } = debrief;
  const rows = pairs.map((pair) => ({
    name: <PairLink pair={pair} />,
    review: pair.review,
    ids: idsOf(pair),
  }));
  return (
    <>
      {sittings.length > 0 && <Lights debrief={debrief} />}
      <h2 id="rhythm">Rhythm</h2>
      <SideBySide heading="Pair" rows={rows} />
      <AdviceList heading="Advice that came up most" advice={advice.slice(0, MOST_ADVICE)} />
      <div class="pairs">
        <h2>Each pair's runs</h2>
        {pairs.map((pair) => (
          <PairFold pair={pair} sittings={sittings} />
        ))}
      </div>
    </>
  );
}

/** A chart for each sitting, all on one scale. */
function Lights({ debrief }: { debrief: Debrief }): JSX.Element {
  return (
    <>
      <h2>Lights, and steps reached</h2>
      <p class="legend">{LEGEND} Choose a bar to open its run.</p>
      <a class="skip" href="#rhythm">
        Skip the lights
      </a>
      {debrief.sittings.map((sitting) => (
        <>
          <h3>{describeSitting(sitting)}</h3>
          <Chart rows={chartRows(debrief, sitting)} seconds={longestOf(debrief.sittings)} />
        </>
      ))}
    </>
  );
}

/** A pair with no run at all stands in the last sitting. */
function chartRows({ pairs, sittings }: Debrief, sitting: Sitting): ChartRow[] {
  return pairs
    .map((pair) => ({
      review: pair.review,
      lane: laneOf(pair.review, sitting),
      label: <PairLink pair={pair} />,
      note: describePlace(pair),
      ids: idsOf(pair),
    }))
    .filter(({ lane, review }) =>
      review.runs.length > 0 ? lane.bars.length > 0 : sitting === sittings.at(-1),
    );
}

function PairFold({ pair, sittings }: { pair: Pair; sittings: Sitting[] }): JSX.Element {
  const { name, seat, review } = pair;
  const facts = `${describePlace(pair)}; ${count(review.runs.length, 'run')}`;
  return (
    <details class="pair">
      <summary>
        <b>{name}</b> <small>{facts}</small>
      </summary>
      <div id={`seat-${seat}`}>
        <Figures review={review} ids={idsOf(pair)} />
        <RunList review={review} sittings={sittings} ids={idsOf(pair)} isBrief />
      </div>
    </details>
  );
}

function PairLink({ pair }: { pair: Pair }): JSX.Element {
  return <a href={`#seat-${pair.seat}`}>{pair.name}</a>;
}

function idsOf({ seat }: Pair): string {
  return `s${seat}-`;
}
