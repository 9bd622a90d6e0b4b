// A phase is told in turns: its task, its code, and only then its light, so that a room can predict.
import { type Files, hashFiles } from '../../common/files';
import { phaseFiles } from '../../kata/changes';
import { type Kata, lastPhase, type Step } from '../../kata/kata';
import { twoDigits } from '../../common/text';
import { diffView } from '../../html/diff';
import { type Content, type Html, html } from '../../html/html';
import { findingsView, headlineView } from '../../html/verdict';
import { slideId, stepAddress } from './addresses';
import { stepTitle } from './frame';
import { amberNote, givenView } from './phase';
import type { PhaseRun } from './run-phases';
import { nextStepsView } from './next-steps';

interface Slide {
  id: string;
  kind: 'task' | 'given' | 'code' | 'light' | 'end';
  heading: string;
  /** What stays in view on each part, when the slide is split. */
  top?: Content;
  body?: Content;
  /** The whole files, for whoever asks. */
  files: Files;
}

export function slidesView(kata: Kata, run: PhaseRun): Html {
  const { step, phase, given, start, changes, verdict } = run;
  const [id, files] = [slideId(step, phase), phaseFiles(phase)];
  // A title such as "The test that passes" would foretell the step's first light.
  const heading = phase === step.phases[0] ? `Step ${twoDigits(step.number)}` : stepTitle(step);
  const task = html`<p class="task">${phase.task}</p>`;
  const slides: (Slide | false)[] = [
    { id, kind: 'task', heading, top: task, files: start },
    given.size > 0 && {
      id: `${id}-given`,
      kind: 'given',
      heading: `${heading}: Given to you`,
      body: givenView(given),
      files: start,
    },
    { id: `${id}-code`, kind: 'code', heading, top: task, body: diffView(changes), files },
    {
      id: `${id}-light`,
      kind: 'light',
      heading: stepTitle(step),
      top: [headlineView(verdict), amberNote(run)],
      body: findingsView(verdict),
      files,
    },
  ];
  return html`${slides.map((slide) => slide && slideView(kata, step, slide))}`;
}

export function lastSlideView(kata: Kata, katas: Kata[]): Html {
  const step = kata.steps.at(-1)!;
  return slideView(kata, step, {
    id: 'end',
    kind: 'end',
    heading: kata.title,
    top: html`<p class="task">That was the last step.</p>${nextStepsView(kata, katas)}`,
    files: phaseFiles(lastPhase(step)),
  });
}

function slideView(kata: Kata, step: Step, { id, kind, heading, top, body, files }: Slide): Html {
  const place = `Step ${twoDigits(step.number)} of ${twoDigits(kata.steps.length)}: the ${kind === 'given' ? 'given code' : kind}`;
  // The script reads the id from the address. As a real id, it would make the browser scroll.
  return html`<section class="slide slide-${kind}" hidden data-id="${id}" data-place="${place}" data-lesson="${stepAddress(step)}" data-files="${hashFiles(files)}">
<header><h2 tabindex="-1">${heading}</h2>${kind === 'code' && html`<p class="cue">Which light will it be?</p>`}</header>
<div class="lead">${top}</div>
<div class="rows">${body}</div>
</section>`;
}
