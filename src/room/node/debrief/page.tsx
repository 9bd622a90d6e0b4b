// A room's debrief, as one page that needs no other file and no script.
import type { JSX } from 'preact';
import { readStyles } from '../../../book/node/assets';
import { count } from '../../../common/text';
import { Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import { laneOf, longestOf, type Sitting } from '../../../review/timeline';
import { Chart, type ChartRow, LEGEND } from '../../../review/views/chart';
import { RunList } from '../../../review/views/runs';
import { AdviceList, Figures, SideBySide, TurnList } from '../../../review/views/tables';
import type { Debrief } from './debrief';
import { type DebriefRow, describeRoom, describeSitting, rowsOf } from './words';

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
  const { sittings, advice } = debrief;
  const rows = rowsOf(debrief);
  const figures = rows.map((row) => ({
    name: <RowLink row={row} />,
    review: row.review,
    ids: idsOf(row),
  }));
  return (
    <>
      {sittings.length > 0 && <Lights debrief={debrief} />}
      <h2 id="rhythm">Rhythm</h2>
      <SideBySide heading="Pair" rows={figures} />
      <AdviceList heading="Advice that came up most" advice={advice.slice(0, MOST_ADVICE)} />
      <div class="pairs">
        <h2>Each pair's runs</h2>
        {rows.map((row) => (
          <RowFold row={row} sittings={sittings} />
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
function chartRows(debrief: Debrief, sitting: Sitting): ChartRow[] {
  return rowsOf(debrief)
    .map((row) => ({
      review: row.review,
      lane: laneOf(row.review, sitting),
      label: <RowLink row={row} />,
      note: row.place,
      ids: idsOf(row),
    }))
    .filter(({ lane, review }) =>
      review.runs.length > 0 ? lane.bars.length > 0 : sitting === debrief.sittings.at(-1),
    );
}

function RowFold({ row, sittings }: { row: DebriefRow; sittings: Sitting[] }): JSX.Element {
  const { id, name, place, review } = row;
  return (
    <details class="pair">
      <summary>
        <b>{name}</b> <small>{`${place}; ${count(review.runs.length, 'run')}`}</small>
      </summary>
      <div id={`seat-${id}`}>
        <Figures review={review} ids={idsOf(row)} />
        {review.turns.length > 0 && <TurnList review={review} ids={idsOf(row)} />}
        <RunList review={review} sittings={sittings} ids={idsOf(row)} isBrief />
      </div>
    </details>
  );
}

function RowLink({ row }: { row: DebriefRow }): JSX.Element {
  return <a href={`#seat-${row.id}`}>{row.name}</a>;
}

function idsOf({ id }: DebriefRow): string {
  return `s${id}-run-`;
}
