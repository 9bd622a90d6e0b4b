import type { Kata } from '../../../kata/kata';
import { html } from '../../../html/html';
import { stepAddress } from '../addresses';
import { framedPage, practiseButton, stepTitle } from '../frame';
import { lessonView } from '../lesson';
import type { Text } from '../texts';

export function statementPage(kata: Kata, statement: Text): string {
  const [first] = kata.steps;
  const onward = first
    ? html`<a rel="next" href="${stepAddress(first)}">${stepTitle(first)}</a>`
    : html`<a href="../index.html">All katas</a>`;
  return framedPage(kata, {
    title: 'The kata',
    main: html`${lessonView(statement, { action: practiseButton() })}
<nav class="turn" aria-label="Turn the page">${onward}</nav>`,
  });
}
