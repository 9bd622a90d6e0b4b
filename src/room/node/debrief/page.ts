// A room's debrief, as one page that needs no other file and no script.
import { laneOf, longestOf } from '../../../review/timeline';
import { count } from '../../../common/text';
import { type Content, type Html, html } from '../../../html/html';
import { page } from '../../../html/page';
import { chartView, LEGEND } from '../../../review/html/chart';
import { runsView } from '../../../review/html/runs';
import { adviceView, figuresView, sideBySideView } from '../../../review/html/tables';
import { readStyles } from '../../../book/node/assets';
import type { Debrief, Pair } from './debrief';
import { describePlace, describeRoom, describeSitting } from './words';

const TITLE = 'Debrief of the room';
const MOST_ADVICE = 10;

export function debriefPage(debrief: Debrief): string {
  const main = html`<h1>${TITLE}</h1><div class="review"><p>${describeRoom(debrief)}</p>${debrief.pairs.length > 0 && roomView(debrief)}</div>`;
  return page({ title: TITLE, css: readStyles('base.css', 'review.css', 'debrief.css'), main });
}

function roomView(debrief: Debrief): Html {
  const { pairs, advice } = debrief;
  const rows = pairs.map((pair) => ({ ...pair, name: nameLink(pair), ids: idsOf(pair) }));
  return html`${lightsView(debrief)}
<h2 id="rhythm">Rhythm</h2>
${sideBySideView('Pair', rows)}
${adviceView('Advice that came up most', advice.slice(0, MOST_ADVICE))}
<div class="pairs"><h2>Each pair's runs</h2>
${pairs.map((pair) => pairView(pair, debrief))}</div>`;
}

/** A chart for each sitting, all on one scale. A pair with no run at all stands in the last. */
function lightsView({ pairs, sittings }: Debrief): Content {
  const charts = sittings.map((sitting) => {
    const rows = pairs
      .map((pair) => ({
        review: pair.review,
        lane: laneOf(pair.review, sitting),
        label: nameLink(pair),
        note: describePlace(pair),
        ids: idsOf(pair),
      }))
      .filter(({ lane, review }) =>
        review.runs.length > 0 ? lane.bars.length > 0 : sitting === sittings.at(-1),
      );
    return html`<h3>${describeSitting(sitting)}</h3>${chartView(rows, longestOf(sittings))}`;
  });
  return (
    charts.length > 0 &&
    html`<h2>Lights, and steps reached</h2>
<p class="legend">${LEGEND} Choose a bar to open its run.</p>
<a class="skip" href="#rhythm">Skip the lights</a>${charts}`
  );
}

function pairView(pair: Pair, { sittings }: Debrief): Html {
  const { name, review } = pair;
  return html`<details class="pair"><summary><b>${name}</b> <small>${describePlace(pair)}; ${count(review.runs.length, 'run')}</small></summary>
<div id="seat-${pair.seat}">${figuresView(review, idsOf(pair))}${runsView(review, sittings, idsOf(pair), true)}</div></details>\n`;
}

function nameLink({ seat, name }: Pair): Html {
  return html`<a href="#seat-${seat}">${name}</a>`;
}

function idsOf({ seat }: Pair): string {
  return `s${seat}-`;
}
