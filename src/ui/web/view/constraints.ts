// Choosing constraints, and what they ask on the page.
import { CONSTRAINTS, isUnder, MEANINGS } from '../../../workspace/constraints';
import type { Report } from '../../../coach/report';
import { formatMinutes } from '../../../room/timer';
import { type Html, html } from '../../../html/html';
import type { DialogView } from './dialog';

export function constraintsView(report: Report): DialogView {
  const rows = CONSTRAINTS.map(
    (name) =>
      html`<li><label><input type="checkbox" data-do="constrain" data-with="${name}" ${isUnder(name, report) && 'checked'}> ${name} <small>${MEANINGS[name]}</small></label></li>`,
  );
  return {
    title: 'Constraints',
    isNarrow: true,
    body: html`<p>A constraint makes you take smaller steps. Whatever one takes back, Undo restores.</p><ul class="menu">${rows}</ul>`,
  };
}

export function constraintsLabel({ constraints }: Report, secondsLeft?: number): string {
  const left = secondsLeft === undefined ? '' : `: ${formatMinutes(secondsLeft)} left`;
  return constraints.map((name) => (name === 'baby-steps' ? name + left : name)).join(', ');
}

export function predictionView(): Html {
  const buttons = ['red', 'green', 'amber'].map(
    (light) =>
      html`<button type="button" class="light light-${light}" data-do="predict" data-with="${light}">${light}</button>`,
  );
  return html`<div role="group" aria-labelledby="question"><h3 id="question">Which light will show?</h3><p class="choices">${buttons}</p></div>`;
}
