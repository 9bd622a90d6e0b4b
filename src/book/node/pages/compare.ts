// The page holds each step once, and the browser compares: a page for each pair would grow as a square.
import { type Files, hashFiles } from '../../../common/files';
import { phaseFiles } from '../../../kata/changes';
import { readFolder } from '../../../kata/contents';
import { type Kata, lastPhase } from '../../../kata/kata';
import { fileView } from '../../../html/code';
import { html, type Html } from '../../../html/html';
import { framedPage, stepTitle } from '../frame';

export function comparePage(kata: Kata): string {
  const options = [
    html`<option value="0">The start</option>`,
    kata.steps.map(
      (step) =>
        html`<option value="${step.number}" data-name="${step.name}">${stepTitle(step)}</option>`,
    ),
  ];
  return framedPage(kata, {
    title: 'Compare two steps',
    scripts: ['../diff.js', '../compare.js'],
    main: html`<h1>Compare two steps</h1>
<p class="quiet">Each step is shown as it ends, so this page gives answers away.</p>
<noscript><p>Comparing needs JavaScript. Each step's own page shows its changes without it.</p></noscript>
<div class="pair">
<div><label for="from">From</label><select id="from">${options}</select></div>
<div><label for="to">To</label><select id="to">${options}</select></div>
</div>
<p id="changed" role="status"></p>
<div id="changes"></div>
${templateView(0, readFolder(kata.steps[0]!, 'given'))}
${kata.steps.map((step) => templateView(step.number, phaseFiles(lastPhase(step))))}`,
  });
}

function templateView(number: number, files: Files): Html {
  const views = [...files].map(([path, bytes]) => {
    const file: Files = new Map([[path, bytes]]);
    return html`<div data-path="${path}" data-hash="${hashFiles(file)}">${fileView(path, bytes)}</div>`;
  });
  return html`<template id="step-${number}">${views}</template>`;
}
