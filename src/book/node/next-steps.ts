import type { Kata } from '../../kata/kata';
import { type Html, html } from '../../html/html';
import { kataAddress, practiceAddress } from './addresses';

/** Where to go from the end of a kata. */
export function nextStepsView(kata: Kata, katas: Kata[]): Html {
  const next = katas[katas.indexOf(kata) + 1];
  return html`<nav class="actions way-on" aria-label="After this kata">
${next && html`<a class="button main" href="${kataAddress(next)}">Next kata: ${next.title}</a>`}
<a class="button" href="${practiceAddress()}#again=yes">Practise it again</a>
<a class="button" href="../index.html">All katas</a>
</nav>`;
}
