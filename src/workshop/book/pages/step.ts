import { readLesson } from '../../../core/kata/contents';
import type { Kata, Step } from '../../../core/kata/kata';
import { type Html, html } from '../../../html/html';
import { stepAddress } from '../addresses';
import { framedPage, stepTitle } from '../frame';
import { lessonView } from '../lesson';
import type { Relink } from '../links';
import { phaseView } from '../phase';
import type { PhaseRun } from '../run-phases';

export function stepPage(kata: Kata, step: Step, runs: PhaseRun[], relink: Relink): string {
  const title = stepTitle(step);
  const [before, after] = [kata.steps[step.number - 2], kata.steps[step.number]];
  return framedPage(kata, {
    title,
    step,
    main: html`${lessonView(readLesson(step), title, relink)}
<h2>Phase by phase</h2>
<p class="quiet">Open a phase to see our code, and what happened when its tests ran.</p>
${runs.map(phaseView)}
<nav class="turn" aria-label="Turn the page">${before && linkTo(before, 'prev')}${after && linkTo(after, 'next')}</nav>`,
  });
}

function linkTo(step: Step, rel: 'prev' | 'next'): Html {
  return html`<a rel="${rel}" href="${stepAddress(step)}">${stepTitle(step)}</a>`;
}
