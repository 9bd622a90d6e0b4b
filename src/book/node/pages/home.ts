import type { Kata } from '../../../kata/kata';
import { count } from '../../../common/text';
import { html, type Html } from '../../../html/html';
import { lightView } from '../../../html/light';
import { page } from '../../../html/page';
import { isBuiltIn } from '../../../kata/node/catalogue';
import { practiceAddress } from '../addresses';
import { BOOK_TITLE, SEARCH_BUTTON } from '../frame';
import { nodeModulesOf } from '../practice/needs';

export function homePage(katas: Kata[]): string {
  return page({
    title: BOOK_TITLE,
    styles: ['base.css', 'book.css', 'home.css'],
    scripts: ['book.js'],
    bodyClass: 'home',
    header: html`<strong>${BOOK_TITLE}</strong>${SEARCH_BUTTON}`,
    main: html`${welcomeView(katas[0]!)}
<h2>${katas.length > 1 ? 'The katas, in the order we suggest' : 'The kata'}</h2>
<ol class="katas">${katas.map(cardView)}</ol>
${terminalView(katas)}`,
  });
}

function welcomeView(first: Kata): Html {
  return html`<div class="welcome">
<div>
<h1>Learn test-driven development by doing it</h1>
<p>A kata is a small exercise that you repeat to practise a way of working. Here you write the tests and the code, in TypeScript with Jest, and a coach checks each move.</p>
<p class="actions"><a id="first-action" class="button main" href="${first.name}/${practiceAddress()}">${startLabel(first)}</a> <a id="about" href="${first.name}/index.html">Read about ${first.title}</a></p>
</div>
<ol class="cycle" aria-label="The cycle">
<li>${lightView('red')} Write one small test, and watch it fail.</li>
<li>${lightView('green')} Make it pass in the simplest way.</li>
<li><span class="light">refactor</span> Tidy up, with every test passing.</li>
</ol>
</div>`;
}

function startLabel(kata: Kata): string {
  return `Start ${kata.title}${nodeModulesOf(kata).length > 0 ? '' : ' in your browser'}`;
}

function cardView(kata: Kata): Html {
  const { name, title, teaches, steps, minutes } = kata;
  const length = steps.length > 0 ? count(steps.length, 'step') : 'You choose the tests';
  return html`<li data-name="${name}" data-title="${title}" data-start="${startLabel(kata)}">
<h3><a href="${name}/index.html">${title}</a></h3>
<p>Teaches ${teaches}</p>
<p class="quiet">${length}, about ${count(minutes, 'minute')}</p>
<div class="actions"><a class="button" href="${name}/${practiceAddress()}" aria-label="Practise ${title}">Practise</a><span class="progress"></span></div>
</li>`;
}

function terminalView(katas: Kata[]): Html {
  const other = katas.filter(isBuiltIn)[1];
  const commands = [
    ['npm start', 'Installs, then opens the first kata at your step'],
    ['npx kata list', "Lists the workbook's katas"],
    ...(other ? [[`npx kata start --kata ${other.name}`, `Starts ${other.title}`]] : []),
  ];
  return html`<h2>In a terminal, with your own editor</h2>
<p>This book is part of the TDD kata workbook, whose coach also runs in a terminal. You need Node.js, git, and a copy of the workbook: clone or download its repository, or ask whoever gave you this book. Then, in its folder:</p>
<dl class="commands">${commands.map(([line, use]) => html`<dt><code>${line}</code></dt><dd>${use}</dd>`)}</dl>
${!katas.every(isBuiltIn) && html`<p>For a kata that is not the workbook's own, get its folder too, and name that after <code>--kata</code>.</p>`}`;
}
