// The small pages: all but the book's and the teacher's. `top` is the way to the room's top.
import type { Kata } from '../../../kata/kata';
import { roomLimits } from '../../protocol';
import { type Content, html } from '../../../html/html';
import { page } from '../../../html/page';

export function joinPage(top: string, address: string, { title }: Kata): string {
  return page({
    title: 'Join the room',
    styles: [`${top}assets/base.css`, `${top}assets/room-join.css`],
    scripts: [`${top}assets/browser-check.js`, `${top}assets/room.js`],
    bodyClass: 'join',
    main: html`<h1>Join the room</h1>
<p>You will practise test-driven development on <b>${title}</b>, here in the browser. There is nothing to install.</p>
<form id="enter" novalidate>
<label for="name">Name</label>
<input id="name" maxlength="${roomLimits.nameLength}" autocomplete="off" aria-describedby="name-help" required autofocus>
<button>Join</button>
</form>
<p id="trouble" role="alert"></p>
<p id="name-help" class="quiet">One name for the pair, such as both your first names. If it is taken, yours gets a number.</p>
<noscript><p>This page needs JavaScript. The terminal's way, below, does not.</p></noscript>
<p>The teacher will see this name and, at each run, your light, step, failure, advice and code. They may show a run to the room, without your name.</p>
<h2>Or in a terminal</h2>
<p>If you have installed the workbook, run this in its folder:</p>
<p><code id="command">npx kata join ${address}</code></p>
<p><a href="${top}book/">Read the book</a></p>`,
  });
}

export function bookPendingPage(top: string): string {
  return notePage(
    top,
    'The book is being built',
    html`<p>The host is running the tests of every phase. This page turns into the book when that is done. The room is open already.</p>`,
    html`<meta http-equiv="refresh" content="3">`,
  );
}

export function bookFailedPage(top: string, reason: string): string {
  return notePage(
    top,
    'The book could not be built',
    html`<p>${reason}</p><p>The room works without it, and each step's lesson is in the practice page and in the watch.</p>`,
  );
}

export function refusalPage(top: string, reason: string, next: string): string {
  return notePage(top, 'Refused', html`<p>Sorry, ${reason}</p><p>${next}</p>`);
}

function notePage(top: string, title: string, body: Content, head?: Content): string {
  const styles = [`${top}assets/base.css`];
  return page({ title, head, styles, main: html`<h1>${title}</h1>${body}` });
}
