import type { AdviceCount } from '../core/review/advice';
import type { Cycle } from '../core/review/cycles';
import { NAMES } from '../core/review/names';
import { describeRhythm, duration, type Review } from '../core/review/rhythm';
import { linesChanged, type Run } from '../core/review/run';
import { count } from '../core/text';
import { diffView } from './diff';
import { html, type Html } from './html';
import { lightView } from './light';
import { page } from './page';

const PICTURE = { width: 760, tallest: 70, shortest: 14, widest: 26 };

/** One page that needs no other file: the figures, the timeline, and each change. */
export function reviewPage(name: string, review: Review, css: string): string {
  const title = `Review of ${name}`;
  return page({ title, css, main: html`<h1>${title}</h1>${reviewView(review)}` });
}

export function reviewView(review: Review): Html {
  const figures = describeRhythm(review).map(
    ([label, value]) => html`<tr><th scope="row">${label}</th><td>${value}</td></tr>`,
  );
  const endings = new Map(review.cycles.map((cycle) => [cycle.last, cycle]));
  const changes = review.runs.map(
    (run, index) => html`${runView(run)}${endingView(endings.get(index))}`,
  );
  return html`<div class="review">
<p>Look for short, steady cycles. They go with good results more than the order of test and code does, so there is no score.</p>
<table>${figures}</table>
<h2>Timeline</h2>
${timelineView(review)}
<p class="quiet">One bar a run, oldest first: green above the line, red and amber (outlined) below it. A taller bar is a larger change. The marks at the top are the cycles.</p>
${adviceView(review.advice)}
<h2>Changes</h2>
${changes}
</div>`;
}

function adviceView(advice: AdviceCount[]): Html | undefined {
  if (advice.length === 0) return undefined;
  const items = advice.map(
    ({ code, count: times, message }) =>
      html`<dt><strong>${code}</strong>, ${count(times, 'time')}</dt><dd>${message}</dd>`,
  );
  return html`<h2>Advice that came up</h2><dl class="advice">${items}</dl>`;
}

function timelineView({ runs, cycles, rhythm }: Review): Html {
  const { width, tallest, shortest, widest } = PICTURE;
  const slot = Math.min(width / runs.length, widest);
  const line = tallest + 14;
  const bars = runs.map((run, index) => {
    const height =
      shortest +
      (tallest - shortest) * Math.sqrt(linesChanged(run) / (rhythm.largestChange?.lines || 1));
    const y = run.light === 'green' ? line - height : line;
    return html`<rect class="${run.light}" x="${index * slot + 1}" y="${y}" width="${slot * 0.75}" height="${height}"><title>${run.light}: ${run.subject}</title></rect>`;
  });
  const marks = cycles.map(
    ({ first, last }) =>
      html`<path d="M${first * slot + 1} 9V3H${(last + 0.75) * slot + 1}V9"></path>`,
  );
  const label = `${count(runs.length, 'run')} in ${count(cycles.length, 'cycle')}. The list of changes below gives each light.`;
  return html`<svg class="timeline" viewBox="0 0 ${width} ${line + tallest + 2}" role="img" aria-label="${label}">${marks}${bars}<path d="M0 ${line}H${width}"></path></svg>`;
}

function runView(run: Run): Html {
  const { light, subject, commit, trouble, changes } = run;
  return html`<details class="run"><summary>${lightView(light)} ${subject} <span class="quiet">${commit.slice(0, 7)}, ${count(linesChanged(run), 'line')}</span></summary>${trouble && html`<p>${trouble}</p>`}${diffView(changes)}</details>`;
}

function endingView(cycle?: Cycle): Html | undefined {
  return (
    cycle &&
    html`<p class="cycle">End of a cycle: <strong>${cycle.name}</strong> (${NAMES[cycle.name].meaning}), ${duration(cycle.seconds)}</p>`
  );
}
