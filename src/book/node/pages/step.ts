import type { Kata, Step } from '../../../kata/kata';
import { type Html, html } from '../../../html/html';
import { stepAddress } from '../addresses';
import { framedPage, practiseButton, stepTitle } from '../frame';
import { lessonView } from '../lesson';
import { givenView, phaseView } from '../phase';
import type { PhaseRun } from '../run-phases';
import type { Text } from '../texts';
import { nextStepsView } from '../next-steps';

interface Parts {
  kata: Kata;
  katas: Kata[];
  step: Step;
  lesson: Text;
  runs: PhaseRun[];
}

export function stepPage({ kata, katas, step, lesson, runs }: Parts): string {
  const [before, after] = [kata.steps[step.number - 2], kata.steps[step.number]];
  const files = runs.flatMap((run) => givenView(run.given));
  const given =
    files.length > 0 &&
    html`<h2>Given to you</h2><p class="quiet">This is in your workspace when the step opens.</p>${files}`;
  return framedPage(kata, {
    title: lesson.title,
    step,
    main: html`${lessonView(lesson, { action: practiseButton(step), given })}
<h2>Phase by phase</h2>
<p class="quiet">Predict a phase's light. Then open it to see our code and its run.</p>
${runs.map(phaseView)}
${!after && html`<h2 class="way-on">That was the last step</h2>${nextStepsView(kata, katas)}`}
<nav class="turn" aria-label="Turn the page">${before && linkTo(before, 'prev')}${after && linkTo(after, 'next')}</nav>`,
  });
}

function linkTo(step: Step, rel: 'prev' | 'next'): Html {
  return html`<a rel="${rel}" href="${stepAddress(step)}">${stepTitle(step)}</a>`;
}
