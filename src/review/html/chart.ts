// Lights along a time axis. It is SVG in percentages, so it fits any width while its text stays put.
import type { Review } from '../rhythm';
import { linesChanged } from '../run';
import { type Bar, type Lane, type TimeSpan, ticksFor } from '../timeline';
import { type Content, type Html, html } from '../../html/html';

export interface ChartRow {
  review: Review;
  lane: Lane;
  /** What stands before the lights, and after them. */
  label?: Content;
  note?: Content;
  /** What the ids of its runs start with. Without it, the page does not hold them. */
  ids?: string;
}

/** In hundredths of a row. Height stops growing at a change of `lines`, in every row alike. */
const BAR = { narrowest: 0.5, last: 2, shortest: 22, tallest: 44, lines: 40 };

export const LEGEND: Html = html`A bar is a run, as wide as its light lasted, and taller for a larger change. Green is above the line; red and amber (outlined) are below it. The band is the longest stretch without green.`;

/** `seconds` is the length of the axis. Several rows are drawn lower, and without their cycles. */
export function chartView(rows: ChartRow[], seconds: number): Html {
  const ticks = ticksFor(seconds).map(({ at, label }) => ({ x: share(at, seconds), label }));
  const grid = ticks.map(({ x }) => html`<line class="grid" x1="${x}%" x2="${x}%" y2="100%"/>`);
  const labels = ticks.map(
    ({ x, label }) => html`<text x="${x}%" y="70%" class="${x > 92 && 'last'}">${label}</text>`,
  );
  const axis = html`<div class="row" aria-hidden="true"><svg class="axis">${labels}</svg></div>`;
  const lanes = rows.map(
    (row) =>
      html`<div class="row">${row.label && html`<span class="label">${row.label}</span>`}${row.note && html`<span class="note">${row.note}</span>`}${laneView(row, seconds, grid)}</div>\n`,
  );
  const kinds = [rows[0]?.label && ' labelled', rows[0]?.note && ' noted'];
  return html`<div class="chart${kinds}">${rows.length > 8 && axis}${lanes}${axis}</div>`;
}

function laneView(row: ChartRow, seconds: number, grid: Html[]): Html {
  const { review, lane, label, ids } = row;
  const place = ({ from, until }: TimeSpan, least = BAR.narrowest): Html =>
    html`x="${share(from, seconds)}%" width="${Math.max(share(until - from, seconds), least)}%"`;
  const linked = (index: number, title: string, shape: Html): Html =>
    ids ? html`<a href="#${ids}${index + 1}"><title>${title}</title>${shape}</a>` : shape;
  const band =
    lane.stretch &&
    linked(
      review.rhythm.longestWithoutGreen!.first,
      'The longest stretch without green',
      html`<rect class="stretch" ${place(lane.stretch)} height="100%"/>`,
    );
  const cycles = lane.cycles.map((it) => html`<rect class="cycle-mark" ${place(it)} height="5"/>`);
  const bars = lane.bars.map((bar) =>
    linked(
      bar.index,
      `Run ${bar.index + 1}: ${bar.light}`,
      html`<rect class="${bar.light}" ${place(bar, bar === lane.bars.at(-1) ? BAR.last : undefined)} ${heightOf(bar, review)}/>`,
    ),
  );
  const picture = !ids && html` role="img" aria-label="${describeLights(lane)}"`;
  return html`<svg class="lane"${picture}>${band}${grid}<line x2="100%" y1="50%" y2="50%"/>${!label && cycles}${bars}</svg>`;
}

function heightOf({ index, light }: Bar, { runs }: Review): Html {
  const size = Math.sqrt(Math.min(linesChanged(runs[index]!) / BAR.lines, 1));
  const height = Math.round(BAR.shortest + (BAR.tallest - BAR.shortest) * size);
  return html`y="${light === 'green' ? 50 - height : 50}%" height="${height}%"`;
}

function describeLights({ bars }: Lane): string {
  const amount = (light: string): number => bars.filter((bar) => bar.light === light).length;
  return ['green', 'red', 'amber'].map((light) => `${amount(light)} ${light}`).join(', ');
}

/** Nothing says how long the last light lasted, so room is kept for a bar that can be chosen. */
function share(part: number, whole: number): number {
  return Math.round((100 * (100 - BAR.last) * part) / whole) / 100;
}
