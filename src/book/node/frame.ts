// What surrounds the content of a kata's pages.
import type { Kata, Step } from '../../kata/kata';
import { twoDigits } from '../../common/text';
import { html, type Html } from '../../html/html';
import { page } from '../../html/page';
import { practiceAddress, slideId, stepAddress } from './addresses';

export const BOOK_TITLE = 'TDD katas';

/** book.js shows it, since it does nothing without that. */
export const SEARCH_BUTTON = html`<button class="search-button" type="button" aria-keyshortcuts="/" hidden>Search <kbd aria-hidden="true">/</kbd></button>`;

interface Parts {
  title: string;
  main: Html;
  step?: Step;
  scripts?: string[];
}

export function framedPage(kata: Kata, { title, main, step, scripts = [] }: Parts): string {
  const hasSteps = kata.steps.length > 0;
  return page({
    title: `${title} · ${kata.title}`,
    styles: ['../base.css', '../book.css'],
    scripts: ['../book.js', ...scripts],
    bodyClass: hasSteps ? 'with-steps' : '',
    header: headerView(kata, step),
    main,
    after: hasSteps && stepsView(kata, step),
  });
}

export function stepTitle({ number, title }: Step): string {
  return `Step ${twoDigits(number)}: ${title}`;
}

export function practiseButton(step?: Step): Html {
  return html`<p class="actions"><a class="button main" href="${practiceAddress(step)}">Practise this ${step ? 'step' : 'kata'}</a></p>`;
}

function headerView(kata: Kata, step?: Step): Html {
  const slide = step && `#${slideId(step, step.phases[0]!)}`;
  const pair = step && `#from=${step.number - 1}&to=${step.number}`;
  const views = html`<a href="present.html${slide}">Present</a> <a href="compare.html${pair}">Compare</a>`;
  return html`<nav aria-label="Book"><a href="../index.html">${BOOK_TITLE}</a> / <a href="index.html">${kata.title}</a></nav>
<nav aria-label="Views">${kata.steps.length > 0 && views}${SEARCH_BUTTON}</nav>`;
}

function stepsView({ steps }: Kata, current?: Step): Html {
  const items = steps.map(
    (step) =>
      html`<li><a href="${stepAddress(step)}" aria-current="${step === current ? 'page' : 'false'}"><span class="number">${twoDigits(step.number)}</span> ${step.title}</a></li>`,
  );
  return html`<nav class="steps" aria-label="Steps"><ol>${items}</ol></nav>`;
}
