// What stands at a practice page's address when there can be no practice in the browser.
import type { Kata } from '../../../kata/kata';
import { codeView } from '../../../html/code';
import { html, type Html } from '../../../html/html';
import { page } from '../../../html/page';
import { isBuiltIn } from '../../../kata/node/catalogue';

export function needsNodePage(kata: Kata, needs: string[]): string {
  const names = needs.map((name, index) => html`${index > 0 && ', '}<code>${name}</code>`);
  return standIn(kata, html`This kata needs Node, since it uses ${names}. A browser has none.`);
}

export function notBuiltPage(kata: Kata): string {
  return standIn(
    kata,
    html`This book was written by an install without its development packages, which hold the editor. To get it, run <code>npm ci</code> in the workbook, and write the book again.`,
  );
}

function standIn(kata: Kata, why: Html): string {
  const isOurs = isBuiltIn(kata);
  const command = `npm start -- --kata ${isOurs ? '' : './'}${kata.name}`;
  return page({
    title: `Practise in a terminal · ${kata.title}`,
    styles: ['../base.css'],
    header: html`<nav aria-label="Book"><a href="../index.html">TDD katas</a> / <a href="index.html">${kata.title}</a></nav>`,
    main: html`<h1>Practise this kata in a terminal</h1>
<p>${why}</p>
<p>You need Node, git and a clone of the workbook${!isOurs && html`, with this kata's folder in it as <code>${kata.name}</code>`}. Run this in the clone:</p>
${codeView(command, '')}
<p>In a workshop, run the command on the room's join page instead. It fetches the kata, and keeps you in the room.</p>
<p><a href="index.html">Read the lessons</a>, or <a href="../index.html">choose another kata</a>.</p>`,
  });
}
