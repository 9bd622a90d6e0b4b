import type { Kata } from '../../../core/kata/kata';
import { diffView } from '../../../html/diff';
import { type Html, html } from '../../../html/html';
import { page } from '../../../html/page';
import { findingsView, headlineView } from '../../../html/verdict';
import { slideId, stepAddress } from '../addresses';
import { stepTitle } from '../frame';
import { amberNote, filesView, phaseLabel } from '../phase';
import type { PhaseRun } from '../run-phases';

export function presentPage(kata: Kata, runs: PhaseRun[]): string {
  return page({
    title: `Presenting · ${kata.title}`,
    styles: ['../base.css', '../book.css', '../present.css'],
    scripts: ['../book.js', '../present.js'],
    bodyClass: 'presenting',
    main: html`<h1 class="unseen">${kata.title}</h1>${runs.map(slideView)}`,
    after: html`<nav class="controls" aria-label="Phases">
<a id="leave" href="index.html">Leave</a>
<span class="quiet keys"><kbd>←</kbd> <kbd>→</kbd> phases, <kbd>F</kbd> whole files, <kbd>Esc</kbd> leave</span>
<span id="position" role="status"></span>
<button id="back" type="button">Back</button>
<button id="next" type="button">Next</button>
</nav>`,
  });
}

function slideView(run: PhaseRun): Html {
  const { step, phase, changes, verdict } = run;
  // The script reads the id from the address. As a real id, it would make the browser scroll.
  return html`<section class="slide" data-id="${slideId(step, phase)}" data-lesson="${stepAddress(step)}">
<header><h2 tabindex="-1">${stepTitle(step)} <span class="quiet">${phaseLabel(run)}</span></h2>${headlineView(verdict)}</header>
<p class="task">${phase.task}</p>
${diffView(changes)}
${findingsView(verdict)}
${amberNote(run)}
<details class="files"><summary><h3>Whole files</h3></summary>${filesView(phase)}</details>
</section>`;
}
