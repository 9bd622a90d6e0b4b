import type { Kata } from '../../../core/kata/kata';
import { count } from '../../../core/text';
import { html, type Html } from '../../../html/html';
import { page } from '../../../html/page';
import { BOOK_TITLE } from '../frame';

export function homePage(katas: Kata[]): string {
  return page({
    title: BOOK_TITLE,
    styles: ['base.css', 'book.css'],
    main: html`<h1>${BOOK_TITLE}</h1>
<p>Learn test-driven development in small steps. Each step sets a task, and keeps its answer folded until you ask. Every light and failure comes from a real run of the tests.</p>
<ul class="katas">${katas.map(cardView)}</ul>`,
  });
}

function cardView({ name, title, teaches, steps, minutes }: Kata): Html {
  return html`<li>
<h2><a href="${name}/index.html">${title}</a></h2>
<p>Teaches ${teaches}</p>
<p class="quiet">${count(steps.length, 'step')}, about ${count(minutes, 'minute')}</p>
</li>`;
}
