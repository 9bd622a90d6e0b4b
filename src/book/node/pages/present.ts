import { type Files, hashFiles } from '../../../common/files';
import { phaseFiles } from '../../../kata/changes';
import type { Kata } from '../../../kata/kata';
import { type Html, html } from '../../../html/html';
import { page } from '../../../html/page';
import { filesView } from '../phase';
import type { PhaseRun } from '../run-phases';
import { lastSlideView, slidesView } from '../slides';

export function presentPage(kata: Kata, katas: Kata[], runs: PhaseRun[]): string {
  return page({
    title: `Presenting · ${kata.title}`,
    styles: ['../base.css', '../book.css', '../present.css'],
    scripts: ['../present.js'],
    bodyClass: 'presenting',
    main: html`<h1 class="unseen">${kata.title}</h1>
<noscript><p>Presenting needs JavaScript. Each step's own page shows its phases without it.</p></noscript>
${runs.map((run) => slidesView(kata, run))}
${lastSlideView(kata, katas)}`,
    after: html`<nav class="controls" aria-label="Slides">
<a id="leave" href="index.html">Leave</a>
<span class="quiet keys"><kbd>←</kbd> <kbd>→</kbd> slides, <kbd>F</kbd> files, <kbd>Esc</kbd> leave</span>
<span id="position" role="status"></span>
<button id="show-files" type="button">Files</button>
<button id="back" type="button">Back</button>
<button id="next" type="button">Next</button>
</nav>
<dialog id="files" aria-label="Whole files"><form method="dialog"><button>Close</button></form><div id="file-list" tabindex="0"></div></dialog>
${templatesView(runs.flatMap(({ start, phase }) => [start, phaseFiles(phase)]))}`,
  });
}

/** A phase mostly starts with the files that the one before left, so each set is written once. */
function templatesView(sets: Files[]): Html[] {
  const byHash = new Map(sets.map((files) => [hashFiles(files), files]));
  return [...byHash].map(
    ([id, files]) => html`<template id="${id}">${filesView(files)}</template>`,
  );
}
