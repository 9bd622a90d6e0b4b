// Going to a step, from the list or from a lesson's link.
import type { Progress } from '../../../workspace/progress';
import { type Kata, type Step, stepLabel } from '../../../kata/kata';
import { twoDigits } from '../../../common/text';
import { buttonView } from '../../../html/button';
import { html } from '../../../html/html';
import type { DialogView } from './dialog';

const WHAT_HAPPENS =
  'Going to a step puts its starting code in the place of yours. Your work is saved first, and Undo brings it back.';

export function stepsView({ steps }: Kata, { step: now, results }: Progress): DialogView {
  const rows = steps.map(({ number, title, slug }) => {
    const standing = slug === now ? 'you are here' : Object.hasOwn(results, slug) && results[slug];
    const label = html`<span class="quiet">${twoDigits(number)}</span> ${title} <span class="quiet standing">${standing}</span>`;
    return html`<li>${buttonView('goto', label, number)}</li>`;
  });
  return {
    title: 'Go to a step',
    isNarrow: true,
    body: html`<p class="quiet">${WHAT_HAPPENS}</p><ol class="menu">${rows}</ol>
<p>${buttonView('skip', 'Skip this step, and keep my code')}</p>`,
  };
}

export function offerView(step: Step): DialogView {
  return {
    title: `Go to ${stepLabel(step)}?`,
    isNarrow: true,
    body: html`<p>The link leads to ${stepLabel(step)}, "${step.title}", and you have other work here. ${WHAT_HAPPENS}</p>
<p class="choices">${buttonView('goto', `Go to ${stepLabel(step)}`, step.number)}${buttonView('close', 'Stay where I am')}</p>`,
  };
}
