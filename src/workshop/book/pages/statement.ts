import { readStatement } from '../../../core/kata/contents';
import type { Kata } from '../../../core/kata/kata';
import { html } from '../../../html/html';
import { stepAddress } from '../addresses';
import { framedPage, stepTitle } from '../frame';
import { lessonView } from '../lesson';
import type { Relink } from '../links';

export function statementPage(kata: Kata, relink: Relink): string {
  const first = kata.steps[0]!;
  return framedPage(kata, {
    title: 'The kata',
    main: html`${lessonView(readStatement(kata), kata.title, relink)}
<nav class="turn" aria-label="Turn the page"><a rel="next" href="${stepAddress(first)}">${stepTitle(first)}</a></nav>`,
  });
}
