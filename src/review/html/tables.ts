import type { AdviceCount } from '../advice';
import { describeRhythm } from '../figures';
import type { Review } from '../rhythm';
import { HEADINGS, mainFigures } from '../side-by-side';
import { count } from '../../common/text';
import { type Content, type Html, html } from '../../html/html';

/** `ids` is what the ids of the runs start with. */
export function figuresView(review: Review, ids: string): Html {
  const rows = describeRhythm(review).map(([label, value, run]) => {
    const place = run !== undefined && html` (${runLink(ids, run)})`;
    return html`<tr><th scope="row">${label}</th><td>${value}${place}</td></tr>`;
  });
  return html`<table class="figures">${rows}</table>`;
}

export function runLink(ids: string, index: number, text = `run ${index + 1}`): Html {
  return html`<a href="#${ids}${index + 1}">${text}</a>`;
}

/** A row for each review. With `ids`, its longest stretch is a link. */
export function sideBySideView(
  heading: string,
  reviews: { name: Content; review: Review; ids?: string }[],
): Html {
  const rows = reviews.map(({ name, review, ids }) => {
    const figures = mainFigures(review);
    const stretch = review.rhythm.longestWithoutGreen;
    const longest = ids && stretch ? runLink(ids, stretch.first, figures.pop()) : figures.pop();
    return html`<tr><th scope="row">${name}</th>${[...figures, longest].map((it) => html`<td>${it}</td>`)}</tr>\n`;
  });
  const headings = [heading, ...HEADINGS].map((it) => html`<th scope="col">${it}</th>`);
  return html`<table class="side-by-side"><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>`;
}

export function adviceView(heading: string, advice: (AdviceCount & { pairs?: number })[]): Content {
  const items = advice.map(({ code, count: times, pairs, message }) => {
    const whom = pairs !== undefined && ` to ${count(pairs, 'pair')}`;
    return html`<dt>${code && html`<strong>${code}</strong>, `}${count(times, 'time')}${whom}</dt><dd>${message}</dd>`;
  });
  return items.length > 0 && html`<h2>${heading}</h2><dl class="advice">${items}</dl>`;
}
